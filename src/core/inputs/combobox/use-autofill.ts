"use client";

import { useEffect, useRef, type ChangeEvent } from "react";
import { hasFocus } from "../../chain/focus";
import { isAutofill } from "../support/dom";
import { useStableCallback } from "../support/use-stable-callback";
import { matchAutofill, type Choice } from "./search-options";
import type { Chosen } from "./use-chosen";
import type { ComboboxState } from "./use-combobox-state";

export interface Autofill {
  /** Takes an edit that nobody typed as a choice, and says whether it did. */
  takeEdit: (event: ChangeEvent<HTMLInputElement>) => boolean;
  /** Takes text that was filled in with no event. `shown` is what the input should hold. */
  takeSilentFill: (shown: string) => void;
}

/** Address autofill and password managers write text into the search box, and choose nothing. */
export function useAutofill(value: Chosen, state: ComboboxState): Autofill {
  const { chosen, choices = [], load, inputRef } = value;
  const request = useRef<AbortController>(undefined);
  const held = JSON.stringify(chosen.map((choice) => choice.value));
  // Whatever is chosen meanwhile is newer than the answer would be.
  useEffect(() => () => request.current?.abort(), [held]);

  const take = useStableCallback((match: Choice) => {
    state.downshift.closeMenu();
    state.setQuery(undefined);
    if (!chosen.some((choice) => choice.value === match.value)) state.choose(match);
  });

  async function lookUp(text: string): Promise<void> {
    request.current?.abort();
    request.current = new AbortController();
    const { signal } = request.current;
    // If this fails, the box goes on showing what it holds.
    const found = await load?.(text, signal).catch(() => []);
    const match = found && matchAutofill(found, text);
    if (match && !signal.aborted) take(match);
  }

  return {
    takeEdit({ target, nativeEvent }) {
      if (!isAutofill(nativeEvent) || !target.value) return false;
      const match = matchAutofill(choices, target.value);
      // Someone who is in the box sees the text as a search, as does a test that sends `change`.
      const isSearch = !match && (hasFocus(target) || nativeEvent.type === "change");
      if (isSearch) return false;
      if (match) take(match);
      else void lookUp(target.value);
      return true;
    },
    takeSilentFill(shown) {
      const input = inputRef.current;
      if (!input || input.value === shown) return;
      const match = matchAutofill(choices, input.value);
      restoreText(input, shown);
      if (match) take(match);
    },
  };
}

function restoreText(input: HTMLInputElement, text: string): void {
  input.value = text;
}

"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type Ref,
  type RefObject,
} from "react";
import { useHasScripts } from "../../form";
import { hasFocus } from "../../chain/focus";
import type { InputField } from "./types";
import { useStableCallback } from "./use-stable-callback";

type Native = HTMLInputElement | HTMLSelectElement;

export interface StandInOptions {
  field: InputField;
  /** The caller's ref, which gets whichever control is shown. */
  ref?: Ref<HTMLInputElement>;
  /** The field's value as the stand-in holds it: its text, or the values of the chosen options. */
  texts: readonly string[];
  /** Gets what was entered or restored before scripts ran, if that is not what the server sent. */
  onEarlyInput: (texts: string[], isFocused: boolean) => void;
}

export interface StandIn {
  /** The stand-in is shown, and the real control is not drawn yet. */
  isPlain: boolean;
  /** The page came from a server, so there is a stand-in to draw. */
  isServed: boolean;
  standInRef: RefObject<Native | null>;
  inputRef: RefObject<HTMLInputElement | null>;
}

function textsOf(element: Native, which: "served" | "shown"): string[] {
  const isServed = which === "served";
  if (!("options" in element)) return [isServed ? element.defaultValue : element.value];
  return [...element.options]
    .filter((option) => (isServed ? option.defaultSelected : option.selected))
    .map((option) => option.value);
}

function showTexts(element: Native, texts: readonly string[]): void {
  if (!("options" in element)) element.value = texts[0] ?? "";
  else for (const option of element.options) option.selected = texts.includes(option.value);
}

/**
 * For a control that needs scripts. A native one stands in until they run, then hands over its
 * input and the focus. It stays in the page, hidden and up to date, because on a reload Firefox
 * restores only the controls that came with the server's HTML.
 */
export function useStandIn({ field, ref, texts, onEarlyInput }: StandInOptions): StandIn {
  const hasScripts = useHasScripts();
  const [isServed] = useState(!hasScripts);
  const [isPlain, setPlain] = useState(isServed);
  const standInRef = useRef<Native>(null);
  const inputRef = useRef<HTMLInputElement>(null);
  const served = useRef<string>(undefined);
  const wasFocused = useRef(false);

  const handOver = useStableCallback((standIn: Native | null) => {
    setPlain(false);
    if (!standIn) return;
    const shown = textsOf(standIn, "shown");
    wasFocused.current = hasFocus(standIn);
    if (JSON.stringify(shown) !== served.current) onEarlyInput(shown, wasFocused.current);
  });

  useLayoutEffect(() => {
    const standIn = standInRef.current;
    if (isPlain) {
      if (standIn) served.current ??= JSON.stringify(textsOf(standIn, "served"));
      if (hasScripts) handOver(standIn);
      return;
    }
    if (standIn) showTexts(standIn, texts);
    if (wasFocused.current) inputRef.current?.focus({ preventScroll: true });
    wasFocused.current = false;
  }, [hasScripts, isPlain, texts, handOver]);

  const shownRef = isPlain ? standInRef : inputRef;
  useImperativeHandle(field.ref, () => shownRef.current!, [shownRef]);
  useImperativeHandle(ref, () => shownRef.current as HTMLInputElement, [shownRef]);

  return { isPlain, isServed, standInRef, inputRef };
}

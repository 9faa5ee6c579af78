"use client";

import { useEffect, useRef, useState } from "react";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { useFormEvent } from "../support/use-form-event";
import { useStableCallback } from "../support/use-stable-callback";
import type { Chosen } from "./use-chosen";
import { toChoice, type ComboboxOption } from "./use-known-options";

/** How a combobox takes text that is no option's label. */
export interface CreateOptions {
  /** Offers to add what is typed. The text itself becomes the value, unless there is `onCreate`. */
  creatable?: boolean;
  /** Offers to add what is typed, and makes its option. If this throws, nothing is chosen. */
  onCreate?: (text: string) => ComboboxOption | Promise<ComboboxOption>;
}

export interface NewOption {
  create: (text: string) => void;
  /** The app is not asked, so text that is left in the box can be taken too. */
  isTextItself: boolean;
}

/** Makes an option of typed text. `notice` says that it is being made, or could not be. */
export function useNewOption(
  { onCreate, creatable = !!onCreate }: CreateOptions,
  { chosen, change, multiple, inputRef }: Chosen,
): { newOption?: NewOption; notice: string; clearNotice: () => void } {
  const strings = useStrings(richFieldStrings);
  const [pending, setPending] = useState(0);
  const [failure, setFailure] = useState("");
  const heldSubmit = useRef<SubmitEvent>(undefined);

  const add = useStableCallback((option: ComboboxOption) => {
    const choice = toChoice(option);
    if (chosen.some(({ value }) => value === choice.value)) return;
    change(multiple ? [...chosen, choice] : [choice]);
  });

  // A submit waits for the option, which it would otherwise leave out.
  function holdSubmit(event: Event): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    heldSubmit.current = event as SubmitEvent;
  }
  useFormEvent(inputRef, "submit", holdSubmit, pending > 0);
  useEffect(() => {
    if (pending || !heldSubmit.current) return;
    const { submitter } = heldSubmit.current;
    heldSubmit.current = undefined;
    if (!failure) inputRef.current?.form?.requestSubmit(submitter?.isConnected ? submitter : null);
  }, [pending, failure, inputRef]);

  async function create(text: string): Promise<void> {
    if (!onCreate) return add({ value: text, label: text });
    setFailure("");
    setPending((count) => count + 1);
    try {
      add(await onCreate(text));
    } catch {
      setFailure(strings.optionNotCreated(text));
    }
    setPending((count) => count - 1);
  }

  return {
    newOption: creatable ? { create, isTextItself: !onCreate } : undefined,
    notice: pending ? strings.optionsLoading : failure,
    clearNotice: () => setFailure(""),
  };
}

"use client";

import type { ClipboardEvent, SyntheticEvent } from "react";
import { toAscii } from "../../../schema/read-text";
import { rulesOf } from "../../../schema/rules";
import { useFieldPlan, useHasScripts } from "../../form";
import { after } from "../handlers";
import { isAutofill } from "../support/dom";
import type { InputElementProps, InputOptions } from "../support/types";
import { useInputRef } from "../support/use-input-ref";
import { useNativeConstraints } from "../support/use-native-constraints";
import { useCompletion } from "./use-completion";

/** The options that OtpField and `useOtpInput` share. */
export interface OtpOptions {
  /** How many characters the code has. By default the schema's length, else 6. */
  length?: number;
  /** What the code is made of. Anything else, such as a space or a dash, is left out. @default "digits" */
  characters?: "digits" | "alphanumeric";
  /** Called when the last box is filled. */
  onComplete?: (code: string) => void;
  /** Called with the code so far when the person edits it. */
  onValueChange?: (code: string) => void;
}

export interface OtpInputOptions extends Omit<InputOptions, "maxLength" | "pattern">, OtpOptions {}

export interface OtpInputState {
  /** For one text input that holds the whole code. */
  inputProps: InputElementProps;
  /** Scripts have not run yet, so nothing but the input itself can show what is typed. */
  isPlain: boolean;
  /** The code so far. */
  code: string;
  /** How many characters it must have. */
  length: number;
  /** Stores a code, for a control whose `onChange` gives text and not an event. */
  setCode: (text: string) => void;
}

const DEFAULT_LENGTH = 6;

/** A one-time code, typed, pasted or filled in from a message. It is text, so zeros stay. */
export function useOtpInput(options: OtpInputOptions): OtpInputState {
  const { field, control, ref, onValueChange, onComplete, ...rest } = options;
  const { length: ownLength, characters = "digits", ...input } = rest;
  const address = { name: field.name, control };
  const inputRef = useInputRef(field, ref);
  const plan = useFieldPlan(address);
  const { required, minLength } = useNativeConstraints(address);
  const isPlain = !useHasScripts();
  const code = `${field.value ?? ""}`;
  const schemaLength = plan?.kind === "string" ? rulesOf(plan).max : undefined;
  const length = ownLength ?? schemaLength ?? DEFAULT_LENGTH;
  const allowed = characters === "digits" ? "0-9" : "0-9A-Za-z";
  const clean = (text: string): string =>
    toAscii(text).replace(new RegExp(`[^${allowed}]`, "g"), "");
  const noteArrival = useCompletion(code, length, onComplete);

  function setCode(text: string): void {
    const next = clean(text).slice(0, length);
    if (next === code || input.readOnly) return;
    field.onChange(next);
    onValueChange?.(next);
  }

  /** A whole code replaces what is there, wherever the caret is and however it is spaced. */
  function takeWhole(event: SyntheticEvent, text: string): void {
    const whole = clean(text).slice(0, length);
    const isPart = whole.length > 0 && whole.length < length;
    if (isPart) return;
    event.preventDefault();
    if (!whole) return;
    noteArrival(whole);
    setCode(whole);
  }

  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData("text/plain");
    takeWhole(event, pasted);
    if (event.defaultPrevented) return;
    // The browser would count the spaces of `01 2` against the input's length.
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    setCode(code.slice(0, selectionStart ?? 0) + pasted + code.slice(selectionEnd ?? 0));
  }

  return {
    isPlain,
    code,
    length,
    setCode,
    inputProps: {
      autoComplete: "one-time-code",
      autoCapitalize: "off",
      spellCheck: false,
      inputMode: characters === "digits" ? "numeric" : "text",
      required,
      minLength,
      ...input,
      ref: inputRef,
      name: field.name,
      disabled: field.disabled,
      value: code,
      maxLength: length,
      // With scripts, what does not belong is left out instead of refused.
      pattern: isPlain ? `[${allowed}]*` : undefined,
      onChange: (event) => setCode(event.target.value),
      onBlur: after(input.onBlur, field.onBlur),
      // In the capture phase and stopped there, so that a control's own paste handler stays out.
      onPaste: undefined,
      onPasteCapture(event) {
        after(input.onPaste, onPaste)(event);
        event.stopPropagation();
      },
      onBeforeInput: after(input.onBeforeInput, (event) => {
        // Enter arrives here as a line end, and must still submit the form.
        if (!/^[\r\n]/.test(event.data)) takeWhole(event, event.data);
      }),
      onInput: after(input.onInput, ({ currentTarget: element, nativeEvent }) => {
        // Autofill sends no other event, and a control may cut `012 345` at six characters.
        const cleaned = clean(element.value);
        if (cleaned !== element.value && !nativeEvent.isComposing) element.value = cleaned;
        // Typing over one digit is a correction, and more may follow.
        if (isAutofill(nativeEvent)) noteArrival(cleaned);
      }),
    },
  };
}

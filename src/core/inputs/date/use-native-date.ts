"use client";

import { useLayoutEffect, useRef, useState, type ChangeEvent, type RefObject } from "react";
import { useHasScripts } from "../../form";
import { optionText } from "../options";
import type { InputElementProps } from "../support/types";
import { useFormEvent } from "../support/use-form-event";
import { showDate } from "./date-text";
import type { DateKind } from "./use-date-kind";

export interface NativeDateOptions {
  inputRef: RefObject<HTMLInputElement | null>;
  kind: DateKind;
  value: unknown;
  onValue: (value: unknown) => void;
  /** The caller's props for the input. */
  own: InputElementProps;
}

/**
 * Ties a native date or time input to a typed value. It is written to only when the value changes
 * from outside: each write, React's as it hydrates too, wipes a half-typed date.
 */
export function useNativeDate(options: NativeDateOptions): InputElementProps {
  const { inputRef, kind, value, onValue, own } = options;
  const hasScripts = useHasScripts();
  const shown = showDate(value, kind.type, kind.timeZone);
  const posted = optionText(value);
  const last = useRef({ shown, posted, isTyped: false });

  // Firefox also wipes it when the `value` attribute changes, so that stays as it was meanwhile.
  const [halfTyped, setHalfTyped] = useState<{ posted: string; attribute: string }>();
  const isHalfTyped = halfTyped?.posted === posted;
  const attribute = isHalfTyped ? halfTyped.attribute : shown;
  function release(): void {
    // The browser resets to the attribute before React draws again.
    inputRef.current!.removeAttribute("value");
    setHalfTyped(undefined);
  }
  useFormEvent(inputRef, "reset", release, !!halfTyped);

  useLayoutEffect(() => {
    const before = last.current;
    if (before.posted === posted && (before.isTyped || before.shown === shown)) return;
    last.current = { shown, posted, isTyped: false };
    showText(inputRef.current, shown, before.isTyped);
  }, [inputRef, shown, posted]);

  function store(input: HTMLInputElement): void {
    if (own.readOnly) return;
    const { badInput } = input.validity;
    const next = kind.read(badInput ? undefined : input.value);
    const text = optionText(next);
    last.current = { shown, posted: text, isTyped: true };
    setHalfTyped(badInput ? { posted: text, attribute: input.defaultValue } : undefined);
    if (text !== posted) onValue(next);
  }

  // A browser counts steps from the stored time, so from 13:45:12 it would refuse 14:00.
  const isOffStep = /:\d\d:/.test(shown) && (own.step === undefined || !hasScripts);

  return {
    ...own,
    ...(!shown && !isHalfTyped && { "data-empty": "" }),
    ref: inputRef,
    type: kind.type,
    step: isOffStep ? "any" : own.step,
    defaultValue: attribute || undefined,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      own.onChange?.(event);
      if (event.defaultPrevented) showText(event.target, shown, true);
      else store(event.target);
    },
    // No change event tells an empty date from a half-typed one.
    onKeyUp(event) {
      own.onKeyUp?.(event);
      if (!event.currentTarget.value) store(event.currentTarget);
    },
  };
}

/** A half-typed date has no text, so only a write can tell it from an empty one. */
function showText(input: HTMLInputElement | null, text: string, mayBeHalfTyped: boolean): void {
  if (input && (input.value !== text || mayBeHalfTyped)) input.value = text;
}

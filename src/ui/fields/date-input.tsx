"use client";

import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type SyntheticEvent,
} from "react";
import { Input, type InputProps } from "../controls/input";
import { showDate, type DateType } from "./date-text";
import { optionText } from "./options";

interface DateInputProps extends Omit<InputProps, "type" | "value"> {
  type: DateType;
  value: unknown;
  timeZone: string | undefined;
  /** The value for the input's text, which is `undefined` while the date is half typed. */
  read: (text: string | undefined) => unknown;
  onValue: (value: unknown) => void;
}

/**
 * A native date or time input that holds a typed value. It is written to only when the value
 * changes from outside: each write, React's as it hydrates too, wipes a half-typed date.
 */
export function DateInput(props: DateInputProps): ReactElement {
  const { value, timeZone, read, onValue, ref, ...rest } = props;
  const input = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => input.current!, []);
  const shown = showDate(value, rest.type, timeZone);
  const posted = optionText(value);
  const last = useRef({ shown, posted, isTyped: false });

  // Firefox also wipes it when the `value` attribute changes, so that stays as it was meanwhile.
  const [halfTyped, setHalfTyped] = useState<{ posted: string; attribute: string }>();
  const attribute = halfTyped?.posted === posted ? halfTyped.attribute : shown;
  useEffect(() => {
    const form = halfTyped && input.current!.form;
    function release(): void {
      // The browser resets to the attribute before React draws again.
      input.current!.removeAttribute("value");
      setHalfTyped(undefined);
    }
    form?.addEventListener("reset", release);
    return () => form?.removeEventListener("reset", release);
  }, [halfTyped]);

  useLayoutEffect(() => {
    const box = input.current!;
    const before = last.current;
    if (before.posted === posted && (before.isTyped || before.shown === shown)) return;
    if (box.value !== shown || before.isTyped) box.value = shown;
    last.current = { shown, posted, isTyped: false };
  }, [shown, posted]);

  function store({ currentTarget: box }: SyntheticEvent<HTMLInputElement>): void {
    if (rest.readOnly) return;
    const { badInput } = box.validity;
    const next = read(badInput ? undefined : box.value);
    const text = optionText(next);
    last.current = { shown, posted: text, isTyped: true };
    setHalfTyped(badInput ? { posted: text, attribute: box.defaultValue } : undefined);
    if (text !== posted) onValue(next);
  }

  return (
    <Input
      {...rest}
      ref={input}
      defaultValue={attribute || undefined}
      onChange={(event) => {
        rest.onChange?.(event);
        if (event.defaultPrevented) event.target.value = shown;
        else store(event);
      }}
      // No change event tells an empty date from a half-typed one.
      onKeyUp={(event) => {
        rest.onKeyUp?.(event);
        if (!event.currentTarget.value) store(event);
      }}
    />
  );
}

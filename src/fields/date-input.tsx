"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type SyntheticEvent,
} from "react";
import { Input, type InputProps } from "../controls/input";
import { showDate, type DateType } from "./date-text";
import { after } from "./field-props";
import { optionText } from "./options";

interface DateInputProps extends Omit<InputProps, "type" | "value"> {
  type: DateType;
  value: unknown;
  timeZone: string | undefined;
  /** The value for the input's text, which is `undefined` while the date is half typed. */
  read: (text: string | undefined) => unknown;
  onValue: (value: unknown) => void;
}

/** A native date or time input that holds a typed value, and never rewrites what is being typed. */
export function DateInput(props: DateInputProps): ReactElement {
  const { value, timeZone, read, onValue, ref, ...rest } = props;
  const input = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => input.current!, []);
  // On its way to another hour, the text may pass through one that the clocks skip.
  const [typed, setTyped] = useState<{ text: string; posted: string }>();
  const isTyped = typed?.posted === optionText(value);

  // A half-typed date has the value "", so React would leave it there after a reset.
  useLayoutEffect(() => {
    if (typed && !isTyped && input.current!.validity.badInput) input.current!.value = "";
  }, [typed, isTyped]);

  function store({
    currentTarget: { value: text, validity },
  }: SyntheticEvent<HTMLInputElement>): void {
    if (rest.readOnly) return;
    const next = read(validity.badInput ? undefined : text);
    setTyped({ text, posted: optionText(next) });
    if (optionText(next) !== optionText(value)) onValue(next);
  }

  return (
    <Input
      {...rest}
      ref={input}
      value={isTyped ? typed.text : showDate(value, rest.type, timeZone)}
      onChange={after(rest.onChange, store)}
      // No change event tells an empty date from a half-typed one.
      onKeyUp={after(rest.onKeyUp, (event) => event.currentTarget.value || store(event))}
    />
  );
}

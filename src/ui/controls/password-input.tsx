"use client";

import { useImperativeHandle, useLayoutEffect, useRef, type ReactElement } from "react";
import { Input, type InputProps } from "./input";

export interface PasswordInputProps extends InputProps {
  /** The text. It is given to the element as a property, and never as an attribute. */
  value: string;
}

/** An `Input` whose text stays out of HTML: React would copy it into the `value` attribute. */
export function PasswordInput({ value, ref, ...props }: PasswordInputProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const given = useRef(value);
  useImperativeHandle(ref, () => input.current!, []);

  useLayoutEffect(() => {
    // What the box holds at first was typed before scripts loaded, and stays.
    const box = input.current!;
    if (box.value !== value && (given.current !== value || !box.value)) box.value = value;
    given.current = value;
  }, [value]);

  return (
    <Input
      autoCapitalize="none"
      spellCheck={false}
      {...props}
      ref={input}
      onChange={(event) => {
        props.onChange?.(event);
        if (event.defaultPrevented) event.target.value = value;
      }}
    />
  );
}

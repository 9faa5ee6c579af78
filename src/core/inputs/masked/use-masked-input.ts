"use client";

import { Maskito } from "@maskito/core";
import { useLayoutEffect, useState } from "react";
import { applyMask, maskParts } from "../../../wire/mask";
import { maskEntryName } from "../../../wire/names";
import { useFormMethods, useHasScripts } from "../../form";
import { after } from "../handlers";
import type { HiddenInputProps, InputElementProps, InputOptions } from "../support/types";
import { useInputRef } from "../support/use-input-ref";
import { useNativeConstraints } from "../support/use-native-constraints";
import { maskitoOptionsOf } from "./maskito-options";

/** The options that MaskedField and `useMaskedInput` share. */
export interface MaskedOptions {
  /**
   * The shape of the text, such as `000-000`. `0` is a digit, `a` a letter and `*` either; `A` and
   * `#` are the last two in capitals. Any other character is fixed, as is one after a backslash.
   */
  mask: string;
  /** The kind of text input. @default "text" */
  type?: "text" | "tel";
  /** Called with the text, fixed characters included, after each edit by the person. */
  onValueChange?: (text: string) => void;
}

export interface MaskedInputOptions extends InputOptions, MaskedOptions {}

export interface MaskedInputState {
  /** For a text input. */
  inputProps: InputElementProps;
  /** Draw an `<input>` for each. They have the server apply the mask where scripts could not. */
  hiddenInputs: HiddenInputProps[];
}

function takesOnlyDigits(mask: string): boolean {
  return maskParts(mask).every((part) => typeof part === "string" || !part.accepts.test("a"));
}

/** Text of a fixed shape, such as a phone number or a postcode. */
export function useMaskedInput(options: MaskedInputOptions): MaskedInputState {
  const { field, control, ref, mask, onValueChange, ...input } = options;
  const { name, disabled } = field;
  const inputRef = useInputRef(field, ref);
  const form = useFormMethods(control);
  // The schema's pattern and length would refuse text that the server has yet to mask.
  const { required } = useNativeConstraints({ name, control });
  const hasScripts = useHasScripts();
  const held = `${field.value ?? ""}`;
  const masked = applyMask(held, mask);
  // Someone who has typed `123-` goes on seeing the dash, although the value is `123`.
  const [typed, setTyped] = useState<string>();
  const isTypedCurrent = typed !== undefined && applyMask(typed, mask) === masked;
  if (typed !== undefined && !isTypedCurrent) setTyped(undefined);

  const isEditable = hasScripts && !input.readOnly;
  useLayoutEffect(() => {
    if (!isEditable || !inputRef.current) return;
    const maskito = new Maskito(inputRef.current, maskitoOptionsOf(mask));
    return () => maskito.destroy();
  }, [inputRef, mask, isEditable]);

  // A stored value, or one typed before scripts ran, is masked here as it would be on the server.
  useLayoutEffect(() => {
    if (hasScripts && masked !== held) form.setValue(name, masked);
  }, [form, name, hasScripts, masked, held]);

  function store(text: string): void {
    const next = applyMask(text, mask);
    if (next === held) return;
    field.onChange(next);
    onValueChange?.(next);
  }

  return {
    hiddenInputs: [{ type: "hidden", name: maskEntryName(name), value: mask }],
    inputProps: {
      inputMode: takesOnlyDigits(mask) ? "numeric" : undefined,
      spellCheck: false,
      required,
      ...input,
      ref: inputRef,
      name,
      disabled,
      value: isTypedCurrent ? typed : masked,
      onBlur: after(input.onBlur, field.onBlur),
      // React calls no `onChange` for an `input` event whose text Maskito has rewritten.
      onInput: after(input.onInput, ({ currentTarget }) => {
        setTyped(currentTarget.value);
        store(currentTarget.value);
      }),
      onChange({ target, nativeEvent }) {
        if (nativeEvent.type === "change") store(target.value);
      },
    },
  };
}

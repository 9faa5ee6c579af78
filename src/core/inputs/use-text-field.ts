"use client";

import { useState } from "react";
import type { FieldValues } from "react-hook-form";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { after, bindElement } from "./handlers";
import { useAffixes, type Affixes, type AffixProps } from "./use-affixes";

export interface TextFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"input", "prefix">, Affixes {
  /** Called with the text after each edit by the person. */
  onValueChange?: (value: string) => void;
}

interface BoundText {
  inputProps: NativeProps<"input">;
  /** Given while the text has line breaks, which an `<input>` would drop. Draw a textarea then. */
  textareaProps?: NativeProps<"textarea">;
}

export interface TextFieldHook extends FieldHook<BoundText> {
  /** The prefix and the suffix, and the ids to draw them with. */
  affixProps: AffixProps;
}

const LINE_BREAK = /[\r\n]/;
const readText = (input: HTMLInputElement): string => input.value;

/** The behaviour of `TextField`. */
export function useTextField<Values extends FieldValues>(
  props: TextFieldProps<Values>,
): TextFieldHook {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const { prefix, suffix, ...own } = rest;
  // Once edited as a textarea it stays one, or deleting the last line break would lose focus.
  const [staysTextarea, setStaysTextarea] = useState(false);

  function bind({ field }: FieldRenderState): BoundText {
    const value = field.value ?? "";
    const inputProps = { ...bindElement(field, own, readText), value };
    const isTextarea = staysTextarea || (own.type !== "password" && LINE_BREAK.test(value));
    if (!isTextarea) return { inputProps };

    const onChange = after(inputProps.onChange, () => setStaysTextarea(true));
    const textareaProps = { ...inputProps, type: undefined, onChange };
    return { inputProps, textareaProps: textareaProps as unknown as NativeProps<"textarea"> };
  }

  return { fieldProps, frameProps, ...useAffixes({ prefix, suffix }, controlProps), bind };
}

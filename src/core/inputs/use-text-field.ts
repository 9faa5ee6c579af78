"use client";

import type { FieldValues } from "react-hook-form";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type NativeProps,
} from "./field-props";
import { bindElement } from "./handlers";
import { useAffixes, type Affixes, type AffixProps } from "./use-affixes";

export interface TextFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"input", "prefix">, Affixes {
  /** Called with the text after each edit by the person. */
  onValueChange?: (value: string) => void;
}

export interface TextFieldHook extends FieldHook<{ inputProps: NativeProps<"input"> }> {
  /** The prefix and the suffix, and the ids to draw them with. */
  affixProps: AffixProps;
}

/** The behaviour of `TextField`. */
export function useTextField<Values extends FieldValues>(
  props: TextFieldProps<Values>,
): TextFieldHook {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const { prefix, suffix, ...own } = rest;

  return {
    fieldProps,
    frameProps,
    ...useAffixes({ prefix, suffix }, controlProps),
    bind: ({ field }) => ({
      inputProps: {
        ...bindElement(field, own, (input: HTMLInputElement) => input.value),
        value: field.value ?? "",
      },
    }),
  };
}

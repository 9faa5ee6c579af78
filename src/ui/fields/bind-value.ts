import type { ComponentProps, FocusEventHandler } from "react";
import type { ControllerRenderProps } from "react-hook-form";
import { after } from "./field-props";

/** The props of a control whose value is not simply its input's text. */
export interface ValueProps<Value> extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  name: string;
  /** Whatever the form's state holds. */
  value: unknown;
  onChange: (value: Value) => void;
}

interface Own<Value> {
  onValueChange?: (value: Value) => void;
  onBlur?: FocusEventHandler<HTMLInputElement>;
}

/** The caller's props for such a control, tied to the field. */
export function bindValue<Value, Props extends object>(
  field: ControllerRenderProps,
  { onValueChange, ...own }: Props & Own<Value>,
): Omit<Props, "onValueChange"> & ValueProps<Value> {
  return {
    ...(own as unknown as Props),
    name: field.name,
    value: field.value,
    disabled: field.disabled,
    onBlur: after(own.onBlur, field.onBlur),
    onChange(value) {
      field.onChange(value);
      onValueChange?.(value);
    },
  };
}

/** The items of a list in the form's state, where a blank may be `null` or `""`. */
export function listOf(value: unknown): unknown[] {
  if (value == null || value === "") return [];
  const isList = typeof value === "object" && Symbol.iterator in value;
  return isList ? [...(value as Iterable<unknown>)] : [value];
}

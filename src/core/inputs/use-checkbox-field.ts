"use client";

import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { mayBeBlank } from "../../schema/plan";
import { readBoolean } from "../../schema/read-text";
import { useFieldPlan, useSchemaSettings } from "../form/index";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { bindElement } from "./handlers";
import { optionText } from "./options";
import { hiddenEntries, useIsLocked } from "./without-scripts";

export interface CheckboxFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, boolean>, ElementProps<"input", "type"> {
  /** Called with the new state when the person changes it. */
  onValueChange?: (value: boolean) => void;
}

interface BoundCheckbox {
  inputProps: Omit<NativeProps<"input">, "type" | "value">;
  /** Render these before the control. */
  hiddenInputs: ReactNode;
}

/** The behaviour of `CheckboxField` and `SwitchField`. */
export function useCheckboxField<Values extends FieldValues>(
  props: CheckboxFieldProps<Values>,
): FieldHook<BoundCheckbox> {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const hasSchema = !!useSchemaSettings(fieldProps.control);
  const plan = useFieldPlan(fieldProps);
  const isLocked = useIsLocked(rest.readOnly);
  // An unticked box posts nothing, which such a schema would read as "unanswered".
  const postsOff = plan && (mayBeBlank(plan) || plan.kind !== "boolean");

  function bind({ field }: FieldRenderState): BoundCheckbox {
    const text = optionText(field.value);
    const unticked = postsOff ? [text && "off"] : [];
    return {
      hiddenInputs: hiddenEntries(field, isLocked ? [text] : unticked),
      inputProps: {
        ...bindElement(field, rest, (box: HTMLInputElement) => box.checked),
        disabled: field.disabled || isLocked,
        checked: !!readBoolean(text),
      },
    };
  }

  return {
    fieldProps: hasSchema ? fieldProps : { defaultValue: false, ...fieldProps },
    frameProps,
    controlProps,
    bind,
  };
}

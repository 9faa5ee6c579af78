"use client";

import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { useDefaultValue, useSchemaSettings } from "../form/index";
import { useStrings } from "../settings/provider";
import { selectStrings } from "../strings/field";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { bindElement } from "./handlers";
import { chosenOption, optionText, withOptionType, type OptionValue } from "./options";
import { drawOption, flatOptions, type SelectOption } from "./select-options";
import { TypedValue } from "./without-schema";
import { hiddenEntries, useIsLocked } from "./without-scripts";

export interface SelectFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, OptionValue>, ElementProps<"select", "multiple"> {
  /** The choices, and groups of them, in order. */
  options: readonly SelectOption[];
  /** Shown while nothing is chosen. @default "Choose…" */
  placeholder?: string;
  /** Whether the placeholder stays in the list, so that a choice can be taken back. @default true */
  clearable?: boolean;
  /** Keeps the choice as it is. It can still take focus, and is still posted. */
  readOnly?: boolean;
  /** Called with the option's value when the person chooses one, and with `null` for the placeholder. */
  onValueChange?(value: OptionValue | null): void;
}

interface BoundSelect {
  /** For the `<select>`, with its options as `children`. */
  inputProps: NativeProps<"select"> & { readOnly?: boolean; children: ReactNode };
  /** Render these before the control. */
  hiddenInputs: ReactNode;
}

/** The behaviour of `SelectField`. */
export function useSelectField<Values extends FieldValues>(
  props: SelectFieldProps<Values>,
): FieldHook<BoundSelect> {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const { options, placeholder, clearable = true, onValueChange, ...select } = rest;
  const hasSchema = !!useSchemaSettings(fieldProps.control);
  const strings = useStrings(selectStrings);
  const isLocked = useIsLocked(select.readOnly);
  const all = flatOptions(options);
  const holdsText = useDefaultValue(fieldProps) !== null && typeof all[0]?.value === "string";
  const blank = hasSchema || holdsText ? "" : null;
  const hasBlankOption = !!chosenOption(all, "");

  const read = ({ value }: HTMLSelectElement): OptionValue | null =>
    chosenOption(all, value)?.value ?? (value || blank);
  const report = (value: OptionValue | null): void =>
    onValueChange?.(value === "" && !hasBlankOption ? null : value);

  function bind({ field }: FieldRenderState): BoundSelect {
    const text = optionText(field.value);
    const chosen = chosenOption(all, text);
    const typed = withOptionType(all, field.value);
    return {
      inputProps: {
        ...bindElement(field, { ...select, onValueChange: report }, read),
        disabled: field.disabled || isLocked,
        value: text,
        children: (
          <>
            {(clearable || !text) && !hasBlankOption && (
              <option value="" data-placeholder="">
                {placeholder ?? strings.selectPlaceholder}
              </option>
            )}
            {/* Without it, a value whose option has yet to load would show and post another. */}
            {text && !chosen && <option value={text}>{text}</option>}
            {options.map(drawOption)}
          </>
        ),
      },
      hiddenInputs: (
        <>
          {(isLocked || chosen?.disabled) && hiddenEntries(field, [text])}
          <TypedValue control={fieldProps.control} field={field} value={typed} />
        </>
      ),
    };
  }

  return { fieldProps, frameProps, controlProps, bind };
}

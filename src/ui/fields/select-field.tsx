"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { Select } from "../controls/select";
import { useStrings } from "../../core/settings/provider";
import { useStore } from "../../core/form/use-store";
import { selectStrings } from "../../core/strings/field";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";
import { chosenOption, optionText, withOptionType, type OptionValue } from "./options";
import { drawOption, flatOptions, type SelectOption } from "./select-options";
import { TypedValue, useDefaultValue } from "./without-schema";
import { Unposted, useIsLocked } from "./without-scripts";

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
}

/** One choice from a list, as a native select. */
export function SelectField<Values extends FieldValues>(
  props: SelectFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const {
    options,
    placeholder,
    clearable = true,
    "aria-describedby": describedBy,
    ...select
  } = rest;
  const { zod } = useStore("SelectField");
  const strings = useStrings(selectStrings);
  const isLocked = useIsLocked(select.readOnly);
  const all = flatOptions(options);
  const isText = useDefaultValue(controller.name) !== null && typeof all[0]?.value === "string";
  const blank = zod || isText ? "" : null;

  return (
    <FormField
      {...controller}
      render={({ field }) => {
        const text = optionText(field.value);
        const chosen = chosenOption(all, text);
        return (
          <FormItem className={className}>
            <FormLabel>{label}</FormLabel>
            <Unposted field={field} texts={isLocked || chosen?.disabled ? [text] : []} />
            <FormControl aria-describedby={describedBy}>
              <Select
                {...bind(field, select, ({ target }) =>
                  field.onChange(chosenOption(all, target.value)?.value ?? (target.value || blank)),
                )}
                disabled={field.disabled || isLocked}
                value={text}
                className={controlClassName}
              >
                {(clearable || !text) && !chosenOption(all, "") && (
                  <option value="">{placeholder ?? strings.selectPlaceholder}</option>
                )}
                {/* Without it, a value whose option has yet to load would show and post another. */}
                {text && !chosen && <option value={text}>{text}</option>}
                {options.map(drawOption)}
              </Select>
            </FormControl>
            {description && <FormDescription>{description}</FormDescription>}
            <FormMessage />
            <TypedValue field={field} value={withOptionType(all, field.value)} />
            {children}
          </FormItem>
        );
      }}
    />
  );
}

"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { bindValue } from "./bind-value";
import { ComboboxControl } from "./combobox-control";
import { splitProps, type ElementProps, type FieldProps } from "./field-props";
import type { OptionValue } from "./options";
import type { OptionSources } from "./use-known-options";

export interface ComboboxFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, OptionValue | readonly OptionValue[]>,
    ElementProps<"input", "type" | "onChange">,
    OptionSources {
  /** Holds a list of values. By default, whether the schema has a list here. */
  multiple?: boolean;
  /** Says that `options` are still on their way. */
  loading?: boolean;
  /** Called with the value, or the list of them, when the person changes it. */
  onValueChange?: (value: OptionValue | OptionValue[] | null) => void;
}

/** One option or several, from a list that is searched by typing. */
export function ComboboxField<Values extends FieldValues>(
  props: ComboboxFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { "aria-describedby": describedBy, ...input } = rest;

  return (
    <FormField
      {...controller}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <FormControl aria-describedby={describedBy}>
            <ComboboxControl {...bindValue(field, input)} className={controlClassName} />
          </FormControl>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {children}
        </FormItem>
      )}
    />
  );
}

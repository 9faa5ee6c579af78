"use client";

import {
  splitFieldProps,
  type ComboboxOptions,
  type ElementProps,
  type FieldProps,
  type OptionValue,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl, FormField } from "../../form";
import { FieldFrame } from "../field-frame";
import { ComboboxControl } from "./combobox-control";

export interface ComboboxFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, OptionValue | readonly OptionValue[]>,
    ElementProps<"input", "type" | "onChange">,
    ComboboxOptions {}

/** One option or several, from a list that is searched by typing. */
export function ComboboxField<Values extends FieldValues>(
  props: ComboboxFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);

  return (
    <FormField
      {...fieldProps}
      render={({ field }) => (
        <FieldFrame {...frameProps}>
          <FormControl {...controlProps}>
            <ComboboxControl {...rest} field={field} control={props.control} />
          </FormControl>
        </FieldFrame>
      )}
    />
  );
}

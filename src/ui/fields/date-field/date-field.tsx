"use client";

import {
  splitFieldProps,
  type DateOptions,
  type ElementProps,
  type FieldProps,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl, FormField } from "../../form";
import { FieldFrame } from "../field-frame";
import { DateControl } from "./date-control";

export interface DateFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, Date | string>,
    ElementProps<"input", keyof DateOptions>,
    DateOptions {}

/** A day, a time of day, or both. A day is midnight UTC; a date-time is in the form's time zone. */
export function DateField<Values extends FieldValues>(props: DateFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);

  return (
    <FormField
      {...fieldProps}
      render={({ field }) => (
        <FieldFrame {...frameProps}>
          <FormControl {...controlProps}>
            <DateControl {...rest} field={field} control={props.control} />
          </FormControl>
        </FieldFrame>
      )}
    />
  );
}

"use client";

import {
  splitFieldProps,
  type ElementProps,
  type FieldProps,
  type OtpOptions,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl, FormField } from "../../form";
import { FieldFrame } from "../field-frame";
import { OtpControl } from "./otp-control";

export interface OtpFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, string>,
    ElementProps<"input", "type" | "onChange" | "maxLength" | "pattern">,
    OtpOptions {}

/** A one-time code, typed, pasted or filled in from a message. It is text, so zeros stay. */
export function OtpField<Values extends FieldValues>(props: OtpFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);

  return (
    <FormField
      {...fieldProps}
      render={({ field }) => (
        <FieldFrame {...frameProps}>
          <FormControl {...controlProps}>
            <OtpControl {...rest} field={field} control={props.control} />
          </FormControl>
        </FieldFrame>
      )}
    />
  );
}

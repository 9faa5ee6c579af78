"use client";

import {
  splitFieldProps,
  type ElementProps,
  type FieldProps,
  type FileOptions,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../../cn";
import { FormControl, FormField } from "../../form";
import { FieldFrame } from "../field-frame";
import { FileControl } from "./file-control";

export interface FileFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, Blob | readonly Blob[]>,
    ElementProps<"input", "type" | "onChange">,
    FileOptions {}

/** One file or several, chosen or dropped, with previews and an error for each. */
export function FileField<Values extends FieldValues>(props: FileFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);

  return (
    <FormField
      {...fieldProps}
      render={({ field, fieldState }) => (
        <FieldFrame
          {...frameProps}
          className={cn(
            isInRows(fieldState.error, field.value) &&
              "relative *:data-[slot=form-message]:sr-only",
            frameProps.className,
          )}
        >
          <FormControl {...controlProps}>
            <FileControl {...rest} field={field} control={props.control} />
          </FormControl>
        </FieldFrame>
      )}
    />
  );
}

/** Whether every message is about one of the files, and so is seen in that file's row. */
function isInRows(error: object | undefined, value: unknown): boolean {
  return !!error && Array.isArray(value) && Object.keys(error).every((key) => +key < value.length);
}

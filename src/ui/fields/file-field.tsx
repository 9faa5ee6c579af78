"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { bindValue } from "./bind-value";
import { splitProps, type ElementProps, type FieldProps } from "./field-props";
import { FileControl } from "./file-control";
import type { ExistingFile } from "./file-list";

export interface FileFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, Blob | readonly Blob[]>, ElementProps<"input", "type" | "onChange"> {
  /** Holds a list of files. By default, whether the schema has a list here. */
  multiple?: boolean;
  /** Replaces the text of the drop zone. */
  placeholder?: string;
  /** Files that the app has stored, shown above the chosen ones. They are not posted. */
  existing?: readonly ExistingFile[];
  /** Called with the file, or the list of them, when the person adds or removes one. */
  onValueChange?: (value: File | File[] | null) => void;
}

/** One file or several, chosen or dropped, with previews and an error for each. */
export function FileField<Values extends FieldValues>(props: FileFieldProps<Values>): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { "aria-describedby": describedBy, ...input } = rest;

  return (
    <FormField
      {...controller}
      render={({ field, fieldState: { error } }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <FormControl aria-describedby={describedBy}>
            <FileControl {...bindValue(field, input)} className={controlClassName} />
          </FormControl>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage className={isInRows(error, field.value) ? "sr-only" : undefined} />
          {children}
        </FormItem>
      )}
    />
  );
}

/** Whether every message is about one of the files, and so is seen in that file's row. */
function isInRows(error: object | undefined, value: unknown): boolean {
  return !!error && Array.isArray(value) && Object.keys(error).every((key) => +key < value.length);
}

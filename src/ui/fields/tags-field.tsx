"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { bindValue } from "./bind-value";
import { splitProps, type ElementProps, type FieldProps } from "./field-props";
import { TagsControl } from "./tags-control";

export interface TagsFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, readonly string[]>, ElementProps<"input", "type" | "onChange"> {
  /** Called with the tags when the person adds or removes one. */
  onValueChange?: (tags: string[]) => void;
}

/** A list of short texts, typed one by one or pasted. */
export function TagsField<Values extends FieldValues>(props: TagsFieldProps<Values>): ReactElement {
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
            <TagsControl {...bindValue(field, input)} className={controlClassName} />
          </FormControl>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {children}
        </FormItem>
      )}
    />
  );
}

"use client";

import { useId, type ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { Input } from "../controls/input";
import { affixIds, InputGroup, type Affixes } from "../controls/input-group";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";

export interface TextFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"input", "prefix">, Affixes {}

/** One line of text. `type` may be `email`, `tel`, `url`, `search` and so on. */
export function TextField<Values extends FieldValues>(props: TextFieldProps<Values>): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { prefix, suffix, "aria-describedby": describedBy, ...input } = rest;
  const id = useId();

  return (
    <FormField
      {...controller}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <InputGroup id={id} prefix={prefix} suffix={suffix}>
            <FormControl aria-describedby={affixIds(id, rest, describedBy)}>
              <Input
                {...bind(field, input)}
                value={field.value ?? ""}
                className={controlClassName}
              />
            </FormControl>
          </InputGroup>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {children}
        </FormItem>
      )}
    />
  );
}

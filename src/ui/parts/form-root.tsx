"use client";

import {
  FormLayoutProvider,
  FormRoot as UnstyledFormRoot,
  type FormLayout,
  type FormRootProps as UnstyledProps,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { sizeStyles } from "../controls/control-styles";
import { FormError } from "./form-error";

export interface FormRootProps<
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
>
  extends UnstyledProps<Values, Context, Output>, FormLayout {}

/** `Form` and the `<form>` element, with its children in a column. It posts unless `method` says otherwise. */
export function FormRoot<Values extends FieldValues, Context = unknown, Output = Values>({
  labelPosition,
  size,
  className,
  ...props
}: FormRootProps<Values, Context, Output>): ReactElement {
  return (
    <FormLayoutProvider labelPosition={labelPosition} size={size}>
      <UnstyledFormRoot
        errorFallback={<FormError />}
        {...props}
        className={cn("grid gap-6", size && sizeStyles[size], size === "sm" && "gap-4", className)}
      />
    </FormLayoutProvider>
  );
}

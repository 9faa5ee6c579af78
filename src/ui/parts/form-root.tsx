"use client";

import { FormRoot as UnstyledFormRoot, type FormRootProps as UnstyledProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { FormError } from "./form-error";

export type FormRootProps<
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> = UnstyledProps<Values, Context, Output>;

/** `Form` and the `<form>` element, with its children in a column. It posts unless `method` says otherwise. */
export function FormRoot<Values extends FieldValues, Context = unknown, Output = Values>({
  className,
  ...props
}: FormRootProps<Values, Context, Output>): ReactElement {
  return (
    <UnstyledFormRoot
      errorFallback={<FormError />}
      {...props}
      className={cn("grid gap-6", className)}
    />
  );
}

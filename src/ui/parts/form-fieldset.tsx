"use client";

import {
  FormLayoutProvider,
  useFormFieldset,
  type FormLayout,
  type FormFieldsetProps as UnstyledProps,
} from "formstead/core";
import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { focusStyles, sizeStyles } from "../controls/control-styles";

export interface FormFieldsetProps<Values extends FieldValues = FieldValues>
  extends UnstyledProps<Values>, FormLayout {}

/** Groups the fields of a nested object under a legend, and shows the object's own error. */
export function FormFieldset<Values extends FieldValues>({
  labelPosition,
  size,
  className,
  children,
  ...props
}: FormFieldsetProps<Values>): ReactNode {
  const { isHidden, fieldsetProps, legendProps, marker, descriptionProps, messageProps } =
    useFormFieldset(props);
  if (isHidden) return children;

  return (
    <fieldset
      data-slot="form-fieldset"
      {...fieldsetProps}
      className={cn(
        "m-0 grid min-w-0 gap-4 rounded-sm border-0 p-0",
        focusStyles,
        size && sizeStyles[size],
        className,
      )}
    >
      <legend
        data-slot="form-legend"
        {...legendProps}
        className="mb-3 p-0 text-[length:calc(var(--formstead-text,0.875rem)+0.125rem)]/6 font-semibold wrap-anywhere in-[fieldset_fieldset]:text-[length:var(--formstead-text,0.875rem)]/5 data-invalid:text-destructive"
      >
        {marker ? (
          <>
            <span>{legendProps.children}</span>{" "}
            <span data-slot="form-marker" className="font-normal text-muted-foreground">
              {marker}
            </span>
          </>
        ) : (
          legendProps.children
        )}
      </legend>
      {descriptionProps && (
        <p
          data-slot="form-group-description"
          {...descriptionProps}
          className="m-0 -mt-2 text-[length:var(--formstead-text,0.875rem)]/5 text-muted-foreground"
        />
      )}
      <p
        data-slot="form-group-message"
        {...messageProps}
        className="m-0 text-[length:var(--formstead-text,0.875rem)]/5 whitespace-pre-line text-destructive empty:fixed"
      />
      <FormLayoutProvider labelPosition={labelPosition} size={size}>
        {children}
      </FormLayoutProvider>
    </fieldset>
  );
}

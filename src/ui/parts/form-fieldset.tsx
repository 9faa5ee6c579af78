"use client";

import { useFormFieldset, type FormFieldsetProps as UnstyledProps } from "formstead/core";
import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { focusStyles } from "../controls/control-styles";

export type FormFieldsetProps<Values extends FieldValues = FieldValues> = UnstyledProps<Values>;

/** Groups the fields of a nested object under a legend, and shows the object's own error. */
export function FormFieldset<Values extends FieldValues>({
  className,
  children,
  ...props
}: FormFieldsetProps<Values>): ReactNode {
  const { isHidden, fieldsetProps, legendProps, marker, descriptionProps, messageProps } =
    useFormFieldset(props);
  if (isHidden) return children;

  return (
    <fieldset
      {...fieldsetProps}
      className={cn("m-0 grid min-w-0 gap-4 rounded-sm border-0 p-0", focusStyles, className)}
    >
      <legend
        {...legendProps}
        className="mb-3 p-0 text-base font-semibold wrap-anywhere in-[fieldset_fieldset]:text-sm data-invalid:text-destructive"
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
        <p {...descriptionProps} className="m-0 -mt-2 text-sm text-muted-foreground" />
      )}
      <p
        {...messageProps}
        className="m-0 text-sm whitespace-pre-line text-destructive empty:fixed"
      />
      {children}
    </fieldset>
  );
}

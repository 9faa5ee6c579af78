"use client";

import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { useFormFieldset, type FormFieldsetProps } from "./use-form-fieldset";

/** Groups the fields of a nested object under a legend, and shows the object's own error. */
export function FormFieldset<Values extends FieldValues>({
  children,
  ...props
}: FormFieldsetProps<Values>): ReactNode {
  const { isHidden, fieldsetProps, legendProps, marker, descriptionProps, messageProps } =
    useFormFieldset(props);
  if (isHidden) return children;
  return (
    <fieldset {...fieldsetProps}>
      <legend {...legendProps}>
        <span>{legendProps.children}</span>
        {marker && <span data-slot="form-marker">{` ${marker}`}</span>}
      </legend>
      {descriptionProps && <p {...descriptionProps} />}
      <p {...messageProps} />
      {children}
    </fieldset>
  );
}

"use client";

import { useFormStepButtons, type FormStepButtonsProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button } from "../controls/button";
import { FormSubmit } from "./form-submit";

/** Back and Next, and on the last step the submit button. Its children go between them. */
export function FormStepButtons({
  className,
  children,
  ...props
}: FormStepButtonsProps): ReactElement {
  const { barProps, backProps, nextProps, submitProps } = useFormStepButtons(props);

  return (
    <div
      data-slot="form-step-buttons"
      {...barProps}
      className={cn("flex flex-wrap items-center justify-end gap-3", className)}
    >
      {backProps && <Button {...backProps} variant="outline" className="me-auto" />}
      {children}
      {nextProps && <Button {...nextProps} />}
      {submitProps && <FormSubmit {...submitProps} />}
    </div>
  );
}

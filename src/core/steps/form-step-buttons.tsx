"use client";

import type { ReactElement } from "react";
import { FormSubmit } from "../submit/form-submit";
import { useFormStepButtons, type FormStepButtonsProps } from "./use-form-step-buttons";

/** Back and Next, and on the last step the submit button. Its children go between them. */
export function FormStepButtons({ children, ...props }: FormStepButtonsProps): ReactElement {
  const { barProps, backProps, nextProps, submitProps } = useFormStepButtons(props);
  return (
    <div {...barProps}>
      {backProps && <button {...backProps} />}
      {children}
      {nextProps && <button {...nextProps} />}
      {submitProps && <FormSubmit {...submitProps} />}
    </div>
  );
}

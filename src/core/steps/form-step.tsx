"use client";

import type { ReactNode } from "react";
import { useFormStep, type FormStepProps } from "./use-form-step";
import { markFormStep } from "./written-steps";

/** One step. It owns whatever fields are drawn in it, and they stay mounted while it is closed. */
export function FormStep(props: FormStepProps): ReactNode {
  const { isSkipped, stepProps, Heading, headingProps, descriptionProps, content } =
    useFormStep(props);
  if (isSkipped) return content;
  return (
    <div {...stepProps}>
      <Heading {...headingProps} />
      {descriptionProps && <p {...descriptionProps} />}
      {content}
    </div>
  );
}

markFormStep(FormStep);

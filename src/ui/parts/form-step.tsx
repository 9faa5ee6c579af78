"use client";

import { markFormStep, useFormStep, type FormStepProps } from "formstead/core";
import type { ReactNode } from "react";
import { cn } from "../cn";

/** One step. It owns whatever fields are drawn in it, and they stay mounted while it is closed. */
export function FormStep({ className, ...props }: FormStepProps): ReactNode {
  const { isSkipped, stepProps, Heading, headingProps, descriptionProps, content } =
    useFormStep(props);
  if (isSkipped) return content;

  return (
    <div
      data-slot="form-step"
      {...stepProps}
      className={cn("grid min-w-0 gap-6 [&[hidden]]:hidden", className)}
    >
      <div data-slot="form-step-header" className="grid gap-1">
        <Heading
          data-slot="form-step-heading"
          {...headingProps}
          className="m-0 text-lg/6 font-semibold tracking-tight wrap-anywhere outline-none"
        />
        {descriptionProps && (
          <p
            data-slot="form-step-description"
            {...descriptionProps}
            className="m-0 text-sm text-muted-foreground"
          />
        )}
      </div>
      {content}
    </div>
  );
}

markFormStep(FormStep);

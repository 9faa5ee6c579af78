"use client";

import { FormSteps as UnstyledFormSteps, type FormStepsProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";

/** Shows a form one step at a time. Without scripts, it is one long page. */
export function FormSteps({ className, ...props }: FormStepsProps): ReactElement {
  return (
    <UnstyledFormSteps {...props} className={cn("grid min-w-0 scroll-mt-6 gap-6", className)} />
  );
}

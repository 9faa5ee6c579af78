"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { useStrings } from "../settings/provider";
import { stepStrings } from "../strings/steps";
import type { FormSubmitOptions, FormSubmitProps } from "../submit/use-form-submit";
import { SERVED_ONLY } from "./served-css";
import { useStepsContext } from "./steps-context";

export interface FormStepButtonsProps
  extends ComponentProps<"div">, Omit<FormSubmitOptions, "intent"> {
  /** Replaces "Back". */
  backLabel?: ReactNode;
  /** Replaces "Next". */
  nextLabel?: ReactNode;
  /** The label of the button that sends the form, on the last step. @default "Submit" */
  submitLabel?: ReactNode;
}

export interface FormStepButtonsState {
  /** Your props and the wiring, for the box around the buttons. */
  barProps: ComponentProps<"div">;
  /** Missing on the first step. */
  backProps?: ComponentProps<"button">;
  /** Missing on the last step. */
  nextProps?: ComponentProps<"button">;
  /** For FormSubmit. Only the last step has it, and the server's HTML, for its long page. */
  submitProps?: Omit<FormSubmitProps, "asChild">;
  /** Whether Next is waiting for a check. */
  isChecking: boolean;
}

/** The submit button takes Next's place, where the second half of a double click would land. */
function ignoreDoubleClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

/** FormStepButtons' behaviour, for markup of your own. */
export function useFormStepButtons({
  backLabel,
  nextLabel,
  submitLabel,
  pendingLabel,
  successLabel,
  errorLabel,
  ...props
}: FormStepButtonsProps = {}): FormStepButtonsState {
  const { model, id, state, steps, current, isServed } = useStepsContext("FormStepButtons");
  const strings = useStrings(stepStrings);
  const { isChecking } = state;
  const isFirst = current === steps[0]?.name;
  const isLast = current === steps.at(-1)?.name;

  const backProps = {
    "data-slot": "form-step-back",
    type: "button" as const,
    onClick: model.back,
    children: backLabel ?? strings.stepBack,
  };
  const nextProps = {
    "data-slot": "form-step-next",
    "data-state": isChecking ? "pending" : "idle",
    "aria-disabled": isChecking || undefined,
    ...(isServed
      ? { type: "button" as const, popoverTarget: id, [SERVED_ONLY]: "folded" }
      : { type: "submit" as const }),
    children: nextLabel ?? strings.stepNext,
  };
  const submitProps = {
    pendingLabel,
    successLabel,
    errorLabel,
    onClick: ignoreDoubleClick,
    [SERVED_ONLY]: isServed ? "unfolded" : undefined,
    children: submitLabel ?? strings.stepSubmit,
  };
  return {
    barProps: { "data-slot": "form-step-buttons", ...props } as ComponentProps<"div">,
    backProps: isServed || isFirst ? undefined : backProps,
    nextProps: isServed || !isLast ? nextProps : undefined,
    submitProps: isServed || isLast ? submitProps : undefined,
    isChecking,
  };
}

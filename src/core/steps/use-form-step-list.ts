"use client";

import type { ComponentProps } from "react";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";
import { useStrings } from "../settings/provider";
import { stepStrings } from "../strings/steps";
import { SERVED_ONLY } from "./served-css";
import { useStepsContext } from "./steps-context";
import { useFormSteps, type StepInfo } from "./use-form-steps";

export type FormStepListProps = Omit<ComponentProps<"nav">, "children">;

export interface StepListItem extends StepInfo {
  /** For the `<li>`. */
  itemProps: ComponentProps<"li">;
  /** For a button around the label. Only a step that has been visited, and is not open, has one. */
  buttonProps?: ComponentProps<"button">;
  /** For a `<span>` after the label, which is out of sight and says "Done" or "Has errors". */
  statusProps?: ComponentProps<"span">;
}

export interface FormStepListState {
  /** Your props and the wiring, for a `<nav>` around an `<ol>`. */
  navProps: ComponentProps<"nav">;
  items: StepListItem[];
}

/** FormStepList's behaviour, for markup of your own. */
export function useFormStepList(props: FormStepListProps = {}): FormStepListState {
  const { engine, isServed } = useStepsContext("FormStepList");
  const { steps, goTo } = useFormSteps();
  const strings = useStrings(stepStrings);
  const words = { idle: undefined, done: strings.stepDone, failed: strings.stepFailed };
  // The server's HTML opens the step with the first error, and only CSS knows which that is.
  const isCurrentKnown = !isServed || !engine.submission.state.hasFailed;

  function toItem(step: StepInfo): StepListItem {
    const { name, status, isVisited } = step;
    const isCurrent = step.isCurrent && isCurrentKnown;
    const itemProps = {
      "data-slot": "form-step-list-item",
      "data-status": status,
      "aria-current": isCurrent ? ("step" as const) : undefined,
    };
    const buttonProps = { type: "button" as const, onClick: () => void goTo(name) };
    const statusProps = { style: VISUALLY_HIDDEN, children: ` (${words[status]})` };
    return {
      ...step,
      isCurrent,
      itemProps,
      buttonProps: isVisited && !step.isCurrent ? buttonProps : undefined,
      statusProps: words[status] ? statusProps : undefined,
    };
  }

  const navProps = {
    "data-slot": "form-step-list",
    "aria-label": strings.stepList,
    ...props,
    [SERVED_ONLY]: isServed ? "folded" : undefined,
  };
  return { navProps, items: steps.map(toItem) };
}

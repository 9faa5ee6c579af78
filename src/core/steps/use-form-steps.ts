"use client";

import { useEngineValue } from "../form/use-engine";
import { useStepsContext } from "./steps-context";

export interface StepInfo {
  name: string;
  label: string;
  isCurrent: boolean;
  /** Whether the person has been there. */
  isVisited: boolean;
  /** `"failed"` while it has errors, and `"done"` once it has passed its check. */
  status: "idle" | "done" | "failed";
}

export interface FormStepsState {
  /** In the order of the page, without those that are skipped. */
  steps: StepInfo[];
  /** The name of the open step. */
  current: string | undefined;
  /** Whether Next is waiting for a check. */
  isChecking: boolean;
  /** Validates the open step, and opens the next one if it passes. */
  next: () => Promise<void>;
  back: () => void;
  /** Goes back at once, or forward if each step on the way passes. */
  goTo: (name: string) => Promise<void>;
}

/** The steps and the ways to move among them, for a component inside FormSteps. */
export function useFormSteps(): FormStepsState {
  const { engine, model, state, steps, current } = useStepsContext("useFormSteps");
  // As text, so that the caller renders only when the set changes.
  const withErrors: string[] = JSON.parse(
    useEngineValue(engine, () => JSON.stringify(state.hasStarted ? model.withErrors() : [])),
  );

  function statusOf(name: string): StepInfo["status"] {
    // A step that was refused shows its errors only while it is open.
    const wasLeftInvalid = name !== current && state.refused.includes(name);
    if (wasLeftInvalid || withErrors.includes(name)) return "failed";
    return state.done.includes(name) ? "done" : "idle";
  }

  return {
    steps: steps.map(({ name, label }) => ({
      name,
      label,
      isCurrent: name === current,
      isVisited: name === current || state.visited.includes(name),
      status: statusOf(name),
    })),
    current,
    isChecking: state.isChecking,
    next: model.next,
    back: model.back,
    goTo: model.goTo,
  };
}

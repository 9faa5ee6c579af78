"use client";

import { useFormState } from "react-hook-form";
import { useEngine, useEngineValue } from "../form/use-engine";

/** Where a form stands. Each flag is tracked only once it has been read. */
export interface FormPhase {
  /** No field has been changed or visited. */
  readonly pristine: boolean;
  readonly touched: boolean;
  readonly dirty: boolean;
  /** Reading this or `invalid` validates the form on each edit. */
  readonly valid: boolean;
  readonly invalid: boolean;
  readonly submitting: boolean;
  /** The last submit failed, and nothing has been edited since. */
  readonly failed: boolean;
  /** The last submit was accepted, and nothing has been edited since. */
  readonly succeeded: boolean;
}

/** The phase of the surrounding form. Only the component that calls it renders as it changes. */
export function useFormPhase(): FormPhase {
  "use no memo";
  const engine = useEngine("useFormPhase");
  const status = useEngineValue(engine, () => engine.submission.state.status);
  const state = useFormState();
  const isTouched = (): boolean => Object.keys(state.touchedFields).length > 0;
  return {
    get pristine() {
      return ![state.isDirty, isTouched()].includes(true);
    },
    get touched() {
      return isTouched();
    },
    get dirty() {
      return state.isDirty;
    },
    get valid() {
      return state.isValid;
    },
    get invalid() {
      return !state.isValid;
    },
    submitting: status === "submitting",
    failed: status === "failed",
    succeeded: status === "succeeded",
  };
}

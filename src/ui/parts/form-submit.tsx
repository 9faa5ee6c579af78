"use client";

import type { ReactElement, ReactNode } from "react";
import { Button, type ButtonProps } from "../controls/button";
import { cn } from "../cn";
import { formStrings } from "../../core/strings/form";
import { INTENT_NAME } from "../../wire/names";
import { useStrings } from "../../core/settings/provider";
import { useStore, useStoreValue } from "../../core/form/use-store";

export interface FormSubmitProps extends Omit<ButtonProps, "type" | "asChild"> {
  /** Says which button was pressed: `submission.intent` on the server, `details.intent` in `onSubmit`. */
  intent?: string;
  /** Replaces the label while the form is being sent. */
  pendingLabel?: ReactNode;
  /** Replaces the label from an accepted submit until the next edit. */
  successLabel?: ReactNode;
  /** Replaces the label from a failed submit until the next edit. */
  errorLabel?: ReactNode;
}

const STATES = {
  idle: "idle",
  submitting: "pending",
  succeeded: "success",
  failed: "error",
} as const;
const ICONS = {
  idle: "",
  pending: "M14 8a6 6 0 1 1-6-6",
  success: "m3 8.5 3.5 3.5L13 4",
  error: "M8 3v6m0 3.5v.5",
};

/** The submit button. While pending it ignores presses but is not disabled, so it keeps focus. */
export function FormSubmit({
  intent,
  pendingLabel,
  successLabel,
  errorLabel,
  children,
  onClick,
  ...props
}: FormSubmitProps): ReactElement {
  const store = useStore("FormSubmit");
  const strings = useStrings(formStrings);
  const isBusy = useStoreValue(store, () => store.status === "submitting");
  const state = useStoreValue(store, () => STATES[store.intent === intent ? store.status : "idle"]);
  const label = { idle: null, pending: pendingLabel, success: successLabel, error: errorLabel }[
    state
  ];

  return (
    <>
      <Button
        data-slot="form-submit"
        data-state={state}
        aria-disabled={isBusy || undefined}
        {...(intent !== undefined && { name: INTENT_NAME, value: intent })}
        {...props}
        type="submit"
        onClick={(event) => (isBusy ? event.preventDefault() : onClick?.(event))}
      >
        {ICONS[state] && (
          <svg
            data-slot="form-submit-icon"
            aria-hidden
            viewBox="0 0 16 16"
            fill="none"
            stroke="currentColor"
            strokeWidth={2}
            strokeLinecap="round"
            className={cn(state === "pending" && "motion-safe:animate-spin")}
          >
            <path d={ICONS[state]} />
          </svg>
        )}
        {label ?? children}
      </Button>
      {/* A failure is announced by its errors. */}
      <span data-slot="form-submit-status" aria-live="polite" className="sr-only">
        {state === "pending" ? strings.submitting : state === "success" && strings.submitted}
      </span>
    </>
  );
}

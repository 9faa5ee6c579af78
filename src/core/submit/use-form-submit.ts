"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { INTENT_NAME } from "../../wire/names";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";
import { useEngine, useEngineValue } from "../form/use-engine";
import { useStrings } from "../settings/provider";
import { formStrings } from "../strings/form";

/** What FormSubmit takes besides the props of its button. */
export interface FormSubmitOptions {
  /** Says which button was pressed: `submission.intent` on the server, `details.intent` in `onSubmit`. */
  intent?: string;
  /** Replaces the label while the form is being sent. */
  pendingLabel?: ReactNode;
  /** Replaces the label from an accepted submit until the next edit. */
  successLabel?: ReactNode;
  /** Replaces the label from a failed submit until the next edit. */
  errorLabel?: ReactNode;
}

export interface FormSubmitProps extends FormSubmitOptions, Omit<ComponentProps<"button">, "type"> {
  /** Makes the only child, such as your design system's button, the submit button. */
  asChild?: boolean;
}

export interface FormSubmitState {
  /** Only the button that was pressed leaves `"idle"`. */
  state: "idle" | "pending" | "success" | "error";
  /** Your props and the wiring. Its `children` are the label for this state. */
  buttonProps: ComponentProps<"button">;
  /** For a `<span>` beside the button, which is out of sight and announces the state. */
  statusProps: ComponentProps<"span">;
}

const STATES = {
  idle: "idle",
  submitting: "pending",
  succeeded: "success",
  failed: "error",
} as const;

/** FormSubmit's behaviour. While pending the button ignores presses, but keeps focus. */
export function useFormSubmit({
  intent,
  pendingLabel,
  successLabel,
  errorLabel,
  onClick,
  ...props
}: Omit<FormSubmitProps, "asChild"> = {}): FormSubmitState {
  const engine = useEngine("FormSubmit");
  const { submission } = engine;
  const strings = useStrings(formStrings);
  const isBusy = useEngineValue(engine, () => submission.state.status === "submitting");
  const state = useEngineValue(
    engine,
    () => STATES[submission.state.intent === intent ? submission.state.status : "idle"],
  );
  const labels = { idle: null, pending: pendingLabel, success: successLabel, error: errorLabel };
  // A failure is announced by its errors.
  const news = { idle: null, pending: strings.submitting, success: strings.submitted, error: null };

  const buttonProps = {
    "data-slot": "form-submit",
    "data-state": state,
    "aria-disabled": isBusy || undefined,
    ...(intent !== undefined && { name: INTENT_NAME, value: intent }),
    ...props,
    type: "submit" as const,
    onClick: (event: MouseEvent<HTMLButtonElement>) =>
      isBusy ? event.preventDefault() : onClick?.(event),
    children: labels[state] ?? props.children,
  };
  const statusProps = {
    "data-slot": "form-submit-status",
    "aria-live": "polite" as const,
    style: VISUALLY_HIDDEN,
    children: news[state],
  };
  return { state, buttonProps, statusProps };
}

import type { FieldValues } from "react-hook-form";

/** `"idle"` is an answer that neither saved nor refused, such as a list edit made by the server. */
export type Outcome = "idle" | "failed" | "succeeded";

export type SubmitStatus = Outcome | "submitting";

/** What a submit has sent, kept until it is answered. */
export interface Sent {
  values: FieldValues;
  /** The values have been edited since. */
  isEdited?: boolean;
  /** The form has been reset since, and whoever did that has chosen its baseline. */
  wasReset?: boolean;
}

export interface SubmitState {
  status: SubmitStatus;
  /** The intent of the button that was pressed last. */
  intent?: string;
  /** Whether the last answer since a reset was a refusal. Unlike the status, it outlasts edits. */
  hasFailed: boolean;
  sent?: Sent;
}

export type SubmitEvent =
  | { type: "started"; intent?: string }
  | { type: "sent"; values: FieldValues }
  | { type: "edited" }
  | { type: "reset"; keepsEdits?: boolean }
  | { type: "answered"; outcome: Outcome }
  /** The wait is over and nothing says how it went. */
  | { type: "abandoned" };

export function stateAfter(outcome: Outcome): SubmitState {
  return { status: outcome, hasFailed: outcome === "failed" };
}

export function transition(state: SubmitState, event: SubmitEvent): SubmitState {
  const { status, sent } = state;
  switch (event.type) {
    case "started":
      return { status: "submitting", intent: event.intent, hasFailed: state.hasFailed };
    case "sent":
      return { ...state, sent: { values: event.values } };
    case "edited":
      return {
        ...state,
        status: status === "submitting" ? status : "idle",
        sent: sent && { ...sent, isEdited: true },
      };
    case "reset":
      return {
        ...state,
        // A router loads the saved row again after the reply, which is no reason to drop "Saved".
        status: status === "failed" ? "idle" : status,
        hasFailed: false,
        sent:
          sent && (status === "submitting" || event.keepsEdits)
            ? { ...sent, wasReset: true, isEdited: event.keepsEdits && sent.isEdited }
            : undefined,
      };
    case "answered":
      return { ...stateAfter(event.outcome), intent: state.intent };
    case "abandoned":
      // What was sent stays, since a late reply still speaks of that.
      return { ...state, status: "idle", hasFailed: false };
  }
}

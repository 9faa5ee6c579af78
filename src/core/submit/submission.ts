import type { SubmissionResult } from "../../wire/result";
import type { Adapter } from "../hook-form/adapter";
import {
  stateAfter,
  transition,
  type Outcome,
  type SubmitEvent,
  type SubmitState,
} from "./submit-state";

/** A submit that FormRoot has begun, as opposed to one from the app's own `handleSubmit`. */
export interface Attempt {
  /** The plain inputs and the button as they were at the press, before any could be disabled. */
  pressed: FormData;
  /** Takes the outcome of a reply that arrives meanwhile. */
  onReply: (outcome: Outcome) => void;
  /** Says that nothing is at work on the post any more. */
  onIdle: () => void;
}

/** An automatic save. It takes the form's replies, and leaves its status and its focus alone. */
export interface BackgroundSave {
  onReply: (reply: SubmissionResult) => void;
  onIdle: () => void;
  ended: Promise<void>;
}

/** The one owner of where a form's submit stands. */
export interface Submission {
  readonly state: SubmitState;
  readonly attempt: Attempt | undefined;
  background?: BackgroundSave;
  dispatch: (event: SubmitEvent) => void;
  /** Starts an attempt, and returns what ends it. With no outcome, it ends as abandoned. */
  begin: (attempt: Attempt, intent?: string) => (outcome?: Outcome) => void;
  on: (handler: (event: SubmitEvent) => void) => () => void;
  /** Adds a handler that may take a press for itself, by returning true, before it is a submit. */
  intercept: (handler: (event: Event) => boolean) => () => void;
  isIntercepted: (event: Event) => boolean;
}

export function createSubmission(adapter: Adapter, first: Outcome = "idle"): Submission {
  const handlers = new Set<(event: SubmitEvent) => void>();
  const interceptors = new Set<(event: Event) => boolean>();
  let state = stateAfter(first);
  let attempt: Attempt | undefined;

  function dispatch(event: SubmitEvent): void {
    const before = state;
    state = transition(state, event);
    for (const handler of handlers) handler(event);
    const isSeen = state.status !== before.status || state.hasFailed !== before.hasFailed;
    if (isSeen) adapter.watchers.wakeForm();
  }

  function end(outcome?: Outcome): void {
    attempt = undefined;
    dispatch(outcome ? { type: "answered", outcome } : { type: "abandoned" });
  }

  adapter.on((event) => {
    if (event.type === "edit" || event.type === "bulkEdit") dispatch({ type: "edited" });
    if (event.type === "reset") dispatch(event);
    // An attempt knows better than React Hook Form how it began and ended.
    if (attempt) return;
    if (event.type === "submitStart") dispatch({ type: "started" });
    if (event.type === "submitEnd") {
      const { isSuccessful } = event;
      end(isSuccessful === undefined ? undefined : isSuccessful ? "succeeded" : "failed");
    }
  });

  return {
    get state() {
      return state;
    },
    get attempt() {
      return attempt;
    },
    dispatch,
    begin(started, intent) {
      attempt = started;
      dispatch({ type: "started", intent });
      return end;
    },
    on(handler) {
      handlers.add(handler);
      return () => void handlers.delete(handler);
    },
    intercept(handler) {
      interceptors.add(handler);
      return () => void interceptors.delete(handler);
    },
    isIntercepted: (event) => [...interceptors].some((handler) => handler(event)),
  };
}

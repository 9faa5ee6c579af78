import type { SubmitEvent as ReactSubmitEvent } from "react";
import type { FieldValues } from "react-hook-form";
import { INTENT_NAME } from "../../wire/names";
import { closest } from "../fields/dom";
import type { Engine } from "../form/engine";
import { allErrors } from "../hook-form/errors";
import { copyOf, isSameValue } from "../hook-form/values";
import { isOutdated, showResult } from "./answer";
import { deferred } from "./deferred";
import { destinationOf } from "./destination";
import { readPress } from "./form-data";
import { FAILURE, isRedirect, outcomeOf, resultFrom, type Result } from "./result";
import type { Outcome } from "./submit-state";

/** How long a form stays pending when neither a reply nor `pending` says how its post is doing. */
export const UNANSWERED_MS = 5000;

/** Thrown into `handleSubmit`, which otherwise counts any submit without errors as successful. */
const NOT_SAVED = Symbol("not saved");

export type FormSubmitEvent = ReactSubmitEvent<HTMLFormElement>;

export interface SubmitDetails {
  /** The pressed button's intent; `"submit"` if it has none. */
  intent: string;
  /** What a post would hold. */
  formData: FormData;
}

export interface SubmitOptions {
  onSubmit?: (values: FieldValues, event: FormSubmitEvent, details: SubmitDetails) => unknown;
  onSubmitError?: (error: unknown) => void;
  action?: string | ((formData: FormData) => unknown);
  asChild?: boolean;
}

/** What a submit needs from the component that draws the form. */
export interface SubmitHost {
  /** Keeps React's transition pending until the promise settles, and throws what it rejects with. */
  holdTransition: (until: Promise<unknown>) => void;
  /** Calls an action inside a transition. */
  callAction: (call: () => unknown) => Promise<unknown>;
  /** Submits the form again, past our own handler, for the browser or the router to take. */
  release: (submitter: HTMLElement | null) => void;
  /** Whether a router or React says that it is at work on the post. */
  isBusy: () => boolean;
}

/** One press of a submit button: validates, hands the form to whoever takes it, and waits. */
export async function runSubmit(
  engine: Engine,
  event: FormSubmitEvent,
  { onSubmit, onSubmitError = console.error, action, asChild }: SubmitOptions,
  host: SubmitHost,
): Promise<void> {
  const { form, submission } = engine;
  const element = event.currentTarget;
  const button = event.nativeEvent.submitter as HTMLButtonElement | null;
  const submitter = (): HTMLElement | null => (button?.form === element ? button : null);
  const intent = button?.name === INTENT_NAME ? button.value : undefined;
  const { method, isElsewhere, hasOwnAction } = destinationOf(element, button);
  const isDialog = method === "dialog";
  const isAction = typeof action === "function" && !hasOwnAction && !isDialog;
  const leavesHandler = isDialog || action !== undefined || asChild || hasOwnAction || !onSubmit;
  const isSaved = isAction || method !== "get";
  const actionEnded = deferred();
  let wait = deferred();
  let replied: Outcome | undefined;
  let outcome: Outcome | undefined;

  const markSent = (): void =>
    submission.dispatch({ type: "sent", values: copyOf(form.getValues()) });
  /** The form was valid, so an error that no edit since can explain is a handler's `setError`. */
  const hasNewErrors = (): boolean => allErrors(form).some(({ name }) => !isOutdated(engine, name));

  function waitForReply(): Promise<void> {
    replied = undefined;
    return (wait = deferred()).promise;
  }

  async function runAction(call: (data: FormData) => unknown, own: Result, wasValid: boolean) {
    const ended = waitForReply();
    const data = new FormData(element, submitter());
    // Called by us and not by React, which would reset the form when the action ends.
    const result = resultFrom(await host.callAction(() => call(data)));
    actionEnded.resolve();
    if (result) return showResult(engine, result);
    await ended;
    return replied ?? (wasValid && hasNewErrors() ? "failed" : showResult(engine, own));
  }

  async function post(own: Result): Promise<Outcome | undefined> {
    const ended = waitForReply();
    host.release(submitter());
    // A new search may overtake the last, and a post to another window has no answer here.
    if (!isSaved || isElsewhere) return own.reset ? showResult(engine, own) : "idle";
    const timer = setTimeout(() => host.isBusy() || wait.resolve(), UNANSWERED_MS);
    await ended;
    clearTimeout(timer);
    return own.reset && replied !== "failed" ? showResult(engine, own) : replied;
  }

  /** `values` is the valid output, and missing if the button skips validation. */
  async function send(values?: FieldValues): Promise<Outcome | undefined> {
    markSent();
    let own: Result = {};
    if (values && onSubmit) {
      const details = { intent: intent ?? "submit", formData: new FormData(element, submitter()) };
      own = resultFrom(await onSubmit(values, event, details)) ?? {};
      if (outcomeOf(own) === "failed") return showResult(engine, own);
      if (hasNewErrors()) return "failed";
      if (!leavesHandler) return showResult(engine, own, isSaved);
    }
    if (isDialog) {
      closest<HTMLDialogElement>(element, "dialog")?.close(
        button?.getAttribute("value") ?? undefined,
      );
      return values && onSubmit ? showResult(engine, own) : "idle";
    }
    // A browser ignores a submit that is asked for while its own submit event is still running.
    if (!isAction) await new Promise((resolve) => setTimeout(resolve));
    // What is posted must be what was validated, whatever has been changed while we waited.
    while (values && !isSameValue(submission.state.sent?.values, form.getValues())) {
      markSent();
      if (!(await form.trigger())) return "failed";
    }
    return isAction ? runAction(action, own, !!values) : post(own);
  }

  async function sendValid(values: FieldValues): Promise<void> {
    outcome = await send(values);
    if (!outcome || outcome === "failed") throw NOT_SAVED;
  }

  const pressed = readPress(engine, element, button);
  const onReply = (given: Outcome): void => {
    replied = given;
    wait.resolve();
  };
  const end = submission.begin({ pressed, onReply, onIdle: () => wait.resolve() }, intent);
  const handleSubmit = engine.validator?.handleSubmitOf(pressed) ?? form.handleSubmit;
  const running =
    leavesHandler && button?.formNoValidate
      ? send().then((given) => void (outcome = given))
      : handleSubmit(sendValid, () => void (outcome = "failed"))();
  // Begun during the event, so that `useFormStatus` is pending too.
  if (isAction) host.holdTransition(actionEnded.promise);
  try {
    await running;
  } catch (error) {
    if (isRedirect(error)) host.holdTransition(Promise.reject(error));
    else if (error !== NOT_SAVED) {
      outcome = showResult(engine, FAILURE);
      onSubmitError(error);
    }
  } finally {
    actionEnded.resolve();
    end(outcome);
  }
}

"use client";

import {
  startTransition,
  useLayoutEffect,
  useRef,
  useTransition,
  type SubmitEvent as ReactSubmitEvent,
} from "react";
import type { FieldValues } from "react-hook-form";
import { INTENT_NAME } from "../../wire/names";
import { applyResult, type SubmitResult } from "./apply-result";
import { copyOf } from "./copy-of";
import { allErrors } from "./placed-errors";
import { settle } from "./settle";
import { isGet, type FormStore, type Sending } from "./store";
import { isNavigation } from "./use-form-action";

/** How long a form stays pending when neither a reply nor `pending` says how its post is doing. */
const UNANSWERED_MS = 5000;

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
  pending?: boolean;
}

/** Applies what a handler returned, if it is meant for the form. Says whether the submit failed. */
function applyReturned(store: FormStore, sending: Sending, returned: unknown): boolean {
  const result = (returned ?? {}) as SubmitResult;
  if (result.formErrors || result.fieldErrors || result.reset === true) applyResult(store, result);
  // The form was valid, so an error that no edit since can explain is the handler's `setError`.
  else if (sending.isValid && allErrors(store).some(({ name }) => !sending.edited.has(name))) {
    sending.outcome = "failed";
  }
  return sending.outcome === "failed";
}

/** FormRoot's submit handler: validates, then hands the form to whoever takes it, and waits. */
export function useSubmit(
  store: FormStore,
  options: SubmitOptions,
): (event: FormSubmitEvent) => void {
  const { onSubmit, action, asChild, onSubmitError = console.error } = options;
  const [isActing, startAction] = useTransition();
  const isBusy = isActing || !!options.pending;
  const busy = useRef(false);
  useLayoutEffect(() => {
    busy.current = isBusy;
    if (isBusy) return () => store.sending?.onAnswer();
  }, [store, isBusy]);

  async function submit(event: FormSubmitEvent): Promise<void> {
    const { form } = store;
    const element = event.currentTarget;
    const button = event.nativeEvent.submitter as HTMLButtonElement | null;
    const submitter = (): HTMLElement | null => (button?.form === element ? button : null);
    const hasOwnAction = button?.hasAttribute("formaction");
    const isAction = typeof action === "function" && !hasOwnAction;
    const isPosted = action !== undefined || asChild || hasOwnAction || !onSubmit;
    const isSaved = isAction || !isGet(element);
    const sending = { edited: new Set(), data: new FormData(element, button) } as Sending;
    const answered = new Promise<void>((resolve) => (sending.onAnswer = resolve));
    let endAction!: () => void;
    const acted = new Promise<void>((resolve) => (endAction = resolve));

    async function send(values?: FieldValues): Promise<void> {
      sending.edited.clear();
      sending.isValid = !!values;
      sending.values = isSaved ? copyOf(form.getValues()) : undefined;
      if (values && onSubmit) {
        const details = {
          intent: store.intent ?? "submit",
          formData: new FormData(element, submitter()),
        };
        if (applyReturned(store, sending, await onSubmit(values, event, details))) return;
      }
      if (isAction) {
        const data = new FormData(element, submitter());
        // Called by us and not by React, which would reset the form when the action ends.
        applyReturned(
          store,
          sending,
          await new Promise((resolve) =>
            startTransition(() => resolve((async () => action(data))())),
          ),
        );
        endAction();
        await answered;
      } else if (isPosted) {
        // A browser ignores a submit that is asked for while its own submit event is still running.
        await new Promise((resolve) => setTimeout(resolve));
        sending.isReleased = true;
        HTMLFormElement.prototype.requestSubmit.call(element, submitter());
        sending.isReleased = false;
        const giveUp = (): void => {
          sending.outcome ??= "idle";
          sending.onAnswer();
        };
        // A new search may overtake the last, and a post to another window has no answer here.
        if (!isSaved || element.getAttribute("target")) giveUp();
        const timer = setTimeout(() => busy.current || giveUp(), UNANSWERED_MS);
        await answered;
        clearTimeout(timer);
      }
      if (!sending.outcome) applyResult(store, {});
    }

    store.sending = sending;
    store.intent = button?.name === INTENT_NAME ? button.value : undefined;
    settle(store, "submitting");
    const attempt =
      isPosted && button?.formNoValidate
        ? send()
        : form.handleSubmit(send, () => void (sending.outcome = "failed"))();
    // Begun during the event, so that `useFormStatus` is pending too.
    if (isAction) startAction(() => acted);
    try {
      await attempt;
    } catch (error) {
      if (isNavigation(error)) startAction(() => Promise.reject(error));
      else {
        applyResult(store, { status: "error" });
        onSubmitError(error);
      }
    } finally {
      endAction();
      store.sending = undefined;
      settle(store, sending.outcome ?? "idle");
    }
  }

  return (event) => {
    // React passes a portalled form's submit on to the form that rendered it.
    if (event.target !== event.currentTarget) return;
    event.stopPropagation();
    const { sending } = store;
    if (sending?.isReleased || event.defaultPrevented) return;
    event.preventDefault();
    if (!sending) void submit(event);
  };
}

import type { FieldValues } from "react-hook-form";
import type { Engine } from "../form/engine";
import { deferred } from "../submit/deferred";
import { destinationOf } from "../submit/destination";
import { FAILURE, isRedirect, outcomeOf, resultFrom, type Result } from "../submit/result";
import { UNANSWERED_MS, type FormSubmitEvent } from "../submit/run-submit";
import { senders } from "../submit/sender";
import { postInBackground } from "./background-post";
import { AUTOSAVE_INTENT } from "./snapshot";

export interface Sending {
  element: HTMLFormElement;
  output: FieldValues;
  formData: FormData;
  /** Resolves with the form's next reply, or with none once nothing is at work on the post. */
  nextReply: () => Promise<Result | undefined>;
  /** The page is closing, so a router would not get to send it. */
  isClosing?: boolean;
}

/** No button was pressed, but `onSubmit` may still use its event as it does for a press. */
function eventOn(element: HTMLFormElement): FormSubmitEvent {
  const ignore = (): void => undefined;
  return {
    type: "submit",
    target: element,
    currentTarget: element,
    nativeEvent: Object.assign(new Event("submit"), { submitter: null }),
    defaultPrevented: true,
    isDefaultPrevented: () => true,
    isPropagationStopped: () => true,
    preventDefault: ignore,
    stopPropagation: ignore,
    persist: ignore,
  } as unknown as FormSubmitEvent;
}

/** Hands a save to whatever takes the form's submits. With no result, nothing said how it went. */
export async function sendSave(engine: Engine, sending: Sending): Promise<Result | undefined> {
  const { element, output, formData, nextReply } = sending;
  const { options, hostOf } = senders.get(engine)!;
  const { onSubmit, onSubmitError = console.error, action, asChild } = options;
  const host = hostOf(element);
  const isMounted = (): boolean => !!engine.fields.element;

  async function callAction(call: (data: FormData) => unknown): Promise<Result> {
    const [replied, ended] = [nextReply(), deferred()];
    host.holdTransition(ended.promise);
    const returned = await host.callAction(() => call(formData)).finally(ended.resolve);
    return resultFrom(returned) ?? (isMounted() ? await replied : undefined) ?? {};
  }

  async function releaseToRouter(): Promise<Result | undefined> {
    const replied = nextReply();
    function replaceEntries({ formData: posted }: FormDataEvent): void {
      for (const name of new Set(posted.keys())) posted.delete(name);
      for (const [name, value] of formData) posted.append(name, value);
    }
    // A search has no reply, and its address should hold no intent.
    if (destinationOf(element).method === "get") return void host.release(null);
    element.addEventListener("formdata", replaceEntries);
    host.release(null);
    element.removeEventListener("formdata", replaceEntries);
    const giveUp = (): unknown => host.isBusy() || engine.submission.background?.onIdle();
    const timer = setTimeout(giveUp, UNANSWERED_MS);
    return replied.finally(() => clearTimeout(timer));
  }

  try {
    const details = { intent: AUTOSAVE_INTENT, formData };
    const own = resultFrom(await onSubmit?.(output, eventOn(element), details)) ?? {};
    if (outcomeOf(own) === "failed") return own;
    if (typeof action === "function") return await callAction(action);
    if (asChild && isMounted() && !sending.isClosing) return await releaseToRouter();
    const posts = asChild || action !== undefined || !onSubmit;
    const isPost = destinationOf(element).method === "post";
    return posts && isPost ? await postInBackground(element, formData) : own;
  } catch (error) {
    if (!isRedirect(error)) {
      onSubmitError(error);
      return FAILURE;
    }
    host.holdTransition(Promise.reject(error));
    return undefined;
  }
}

"use client";

import { useEffect } from "react";
import type { Control, UseFormReturn } from "react-hook-form";
import { announce } from "./announce";
import { chainOf, type ChainState, type MountedField } from "./chain-state";
import { messagesOf } from "./error-messages";
import { elementOf, hasFocus, invalidFields, openDetailsAround } from "./focus";

type Subscribe = UseFormReturn["subscribe"];

/** An error carries what React Hook Form would focus. Until it has a ref, that is a bare name. */
function lacksRef({ control }: ChainState, field: MountedField): boolean {
  const ref = control.getFieldState(field.name).error?.ref;
  return !!ref && !ref.focus && !("type" in ref);
}

/** The invalid field that has focus, and what is wrong with it. */
function focusedError(chain: ChainState): { field: MountedField; text: string } | undefined {
  const field = invalidFields(chain).find((invalid) => hasFocus(elementOf(invalid)));
  if (!field) return undefined;
  const { error } = chain.control.getFieldState(field.name);
  return { field, text: messagesOf(chain, field.name, error).join("\n") };
}

/** React Hook Form focuses once before this, and a second time on a timer. */
function endSubmit(chain: ChainState, hasFocusedError: boolean): void {
  const [first] = invalidFields(chain);
  if (first) {
    openDetailsAround(elementOf(first));
    if (lacksRef(chain, first)) first.offerFocus?.();
    // A screen reader reads the focused field's error as its description.
    chain.speaker ??= chain.focusing || hasFocusedError ? "" : first.name;
  }
  setTimeout(() => (chain.focusing = chain.speaker = undefined));
}

/** Says a field's error again, in the words on the page, which the app may have translated. */
function repeatError(field: MountedField, text: string): () => void {
  const words = [field.label?.()?.textContent, field.message?.()?.textContent ?? text];
  return announce(elementOf(field)!, words.filter(Boolean).join(": "));
}

function watch(chain: ChainState, subscribe: Subscribe): () => void {
  let before: ReturnType<typeof focusedError>;
  let silence: (() => void) | undefined;

  function callback({ isSubmitting = false }: { isSubmitting?: boolean }): void {
    if (chain.isManaged || isSubmitting === !!chain.submitting) return;
    chain.submitting = isSubmitting;
    const focused = focusedError(chain);
    if (isSubmitting) {
      silence?.();
      before = focused;
      return;
    }
    endSubmit(chain, !!focused);
    // Neither focus nor the message has changed, so a screen reader would say nothing.
    if (focused && focused.field === before?.field && focused.text === before.text) {
      silence = repeatError(focused.field, focused.text);
    }
  }

  // Only once `useForm`'s own effects have run. Older versions take a subscription to mean that
  // they have, and then never work out the first `isValid`.
  const started = Promise.resolve().then(() =>
    subscribe({ formState: { isSubmitting: true } as object, callback }),
  );
  return () => {
    silence?.();
    void started.then((unsubscribe) => unsubscribe());
  };
}

const watches = new WeakMap<Control, { users: number; stop: () => void }>();

/** Orders focus and announcements after a submit. All the callers for a form share one watch. */
export function useSubmitWatch(control: Control, subscribe: Subscribe | undefined): void {
  useEffect(() => {
    if (!subscribe) return;
    const shared = watches.get(control) ?? { users: 0, stop: watch(chainOf(control), subscribe) };
    watches.set(control, shared);
    shared.users += 1;
    return () => {
      shared.users -= 1;
      if (shared.users > 0) return;
      shared.stop();
      watches.delete(control);
    };
  }, [control, subscribe]);
}

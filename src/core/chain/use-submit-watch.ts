"use client";

import { useEffect } from "react";
import type { Control, UseFormReturn } from "react-hook-form";
import { chainOf, type ChainState, type MountedField } from "./chain-state";
import { elementOf, hasFocus, invalidFields, openDetailsAround } from "./focus";

type Subscribe = UseFormReturn["subscribe"];

/** An error carries what React Hook Form would focus. Until it has a ref, that is a bare name. */
function lacksRef({ control }: ChainState, field: MountedField): boolean {
  const ref = control.getFieldState(field.name).error?.ref;
  return !!ref && !ref.focus && !("type" in ref);
}

/** React Hook Form focuses once before this, and a second time on a timer. */
function endSubmit(chain: ChainState): void {
  const invalid = invalidFields(chain);
  const [first] = invalid;
  if (first) {
    openDetailsAround(elementOf(first));
    if (lacksRef(chain, first)) first.offerFocus?.();
    // A screen reader reads the focused field's error as its description.
    const isRead = chain.focusing || invalid.some((field) => hasFocus(elementOf(field)));
    chain.speaker ??= isRead ? "" : first.name;
  }
  setTimeout(() => (chain.focusing = chain.speaker = undefined));
}

function watch(chain: ChainState, subscribe: Subscribe): () => void {
  function callback({ isSubmitting }: { isSubmitting?: boolean }): void {
    if (chain.isManaged) return;
    if (chain.submitting && !isSubmitting) endSubmit(chain);
    chain.submitting = isSubmitting;
  }
  // Only once `useForm`'s own effects have run. Older versions take a subscription to mean that
  // they have, and then never work out the first `isValid`.
  const started = Promise.resolve().then(() =>
    subscribe({ formState: { isSubmitting: true } as object, callback }),
  );
  return () => void started.then((unsubscribe) => unsubscribe());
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

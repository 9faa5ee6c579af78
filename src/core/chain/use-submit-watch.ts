"use client";

import { useEffect } from "react";
import type { Control, UseFormReturn } from "react-hook-form";
import { chainOf, type ChainState } from "./chain-state";
import { endSubmit, focusedField, type FocusedField } from "./end-submit";

type Subscribe = UseFormReturn["subscribe"];

function watch(chain: ChainState, subscribe: Subscribe): () => void {
  let before: FocusedField | undefined;
  let silence: (() => void) | undefined;

  function callback({ isSubmitting = false }: { isSubmitting?: boolean }): void {
    if (chain.isManaged || isSubmitting === !!chain.submitting) return;
    chain.submitting = isSubmitting;
    silence?.();
    if (isSubmitting) before = focusedField(chain);
    else silence = endSubmit(chain, before);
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

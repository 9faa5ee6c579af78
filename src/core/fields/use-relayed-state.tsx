"use client";

import { useLayoutEffect, useMemo, useReducer, useState, type ReactElement } from "react";
import type { ControllerProps } from "react-hook-form";
import type { Adapter } from "../hook-form/adapter";
import { StateRelay, type FormState } from "./state-relay";

/** Gives the form's state as it is, and notes which keys are read. */
class KeyTracker implements ProxyHandler<FormState> {
  keys?: Set<keyof FormState>;

  get(state: FormState, key: keyof FormState): unknown {
    (this.keys ??= new Set()).add(key);
    return state[key];
  }
}

function replaceState(_: FormState | undefined, next: FormState): FormState | undefined {
  return next;
}

/**
 * The `formState` of a field's render function. Few fields read it, so only those that do get a
 * subscription: `relay`, which must be rendered.
 */
export function useRelayedState(
  adapter: Adapter,
  { control, name }: ControllerProps,
): [formState: FormState, relay: ReactElement | undefined] {
  "use no memo";
  const [tracker] = useState(() => new KeyTracker());
  const [relayed, setRelayed] = useReducer(replaceState, undefined);
  // A part may read a key in any render, and does so after this hook has run.
  useLayoutEffect(() => {
    if (tracker.keys && !relayed) setRelayed(adapter.state);
  });
  const source = relayed ?? adapter.state;
  const formState = useMemo(() => new Proxy(source, tracker), [source, tracker]);
  const keys = relayed && tracker.keys;
  return [
    formState,
    keys && <StateRelay control={control} name={name} keys={keys} onState={setRelayed} />,
  ];
}

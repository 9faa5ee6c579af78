"use client";

import { useLayoutEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from "react";
import { get, useFormState, type ControllerProps, type UseControllerReturn } from "react-hook-form";
import { blankValues } from "../../schema/blank";
import type { Plan } from "../../schema/plan";
import { createLink } from "./field-link";
import type { Turn } from "./judge";
import { notifyLayout, type FormStore } from "./store";

type FormState = UseControllerReturn["formState"];

/** Lives as long as the field's component, so it follows a row that moves. */
interface Instance extends Turn {
  /** The keys of `formState` that the field has read. */
  keys: Set<keyof FormState>;
}

/**
 * `useController` without its two subscriptions per field, each of which copies the whole form.
 * `relay` must be rendered: it is the one subscription of a field that reads `formState`.
 */
export function useFastController(
  store: FormStore,
  { control, name, rules, disabled }: ControllerProps,
  plan: Plan | undefined,
): [controller: UseControllerReturn, relay: ReactElement | undefined] {
  "use no memo";
  const [instance] = useState<Instance>(() => ({ name, keys: new Set() }));
  const [relayed, setRelayed] = useState<FormState>();
  const link = useMemo(() => createLink(store, name, instance), [store, name, instance]);
  const state = useSyncExternalStore(link.subscribe, link.read, link.read);
  const isMissing = state.value === undefined;
  const blank = useMemo(
    () =>
      isMissing && plan ? (plan.kind === "file" ? null : blankValues(plan.schema)) : undefined,
    [isMissing, plan],
  );

  // In every render, as `Controller` does: a reset drops what React Hook Form knew of the field.
  link.register(rules, blank);
  useLayoutEffect(() => {
    const { turns } = store.zod!.judge;
    turns.add(instance);
    notifyLayout(store);
    return () => {
      turns.delete(instance);
      notifyLayout(store);
    };
  }, [store, name, instance]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a part may read a key in any render
  useLayoutEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- known only after the parts render
    if (instance.keys.size && !relayed) setRelayed(store.state as FormState);
  });

  const value = isMissing ? blank : state.value;
  const isDisabled = state.disabled || disabled;
  const field = useMemo(
    () => ({
      name,
      value,
      ...(isDisabled !== undefined && { disabled: isDisabled }),
      onChange: link.onChange,
      onBlur: link.onBlur,
      ref: link.ref,
    }),
    [name, value, isDisabled, link],
  );
  const formState = new Proxy(relayed ?? (store.state as FormState), {
    get: (source, key: keyof FormState) => (instance.keys.add(key), source[key]),
  });
  const { error, isDirty, isTouched } = state;
  const fieldState = {
    error,
    invalid: !!error,
    isDirty,
    isTouched,
    get isValidating() {
      return !!get(formState.validatingFields, name) || !!state.isChecking;
    },
  };
  return [
    { field, fieldState, formState },
    relayed && <Relay control={control} name={name} keys={instance.keys} onState={setRelayed} />,
  ];
}

interface RelayProps extends Pick<ControllerProps, "control" | "name"> {
  keys: Instance["keys"];
  onState: (state: FormState) => void;
}

function Relay({ control, name, keys, onState }: RelayProps): null {
  "use no memo";
  const state = useFormState({ control, name, exact: true });
  // Reading a key is how React Hook Form learns to track it.
  for (const key of keys) void state[key];
  useLayoutEffect(() => onState(state), [state, onState]);
  return null;
}

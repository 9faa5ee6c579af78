"use client";

import { useLayoutEffect } from "react";
import { useFormState, type ControllerProps, type UseControllerReturn } from "react-hook-form";

export type FormState = UseControllerReturn["formState"];

interface RelayProps extends Pick<ControllerProps, "control" | "name"> {
  keys: Set<keyof FormState>;
  onState: (state: FormState) => void;
}

/** Subscribes to these keys of the form's state on behalf of a field. */
export function StateRelay({ control, name, keys, onState }: RelayProps): null {
  "use no memo";
  const state = useFormState({ control, name, exact: true });
  // Reading a key is how React Hook Form learns to track it.
  for (const key of keys) void state[key];
  useLayoutEffect(() => onState(state), [state, onState]);
  return null;
}

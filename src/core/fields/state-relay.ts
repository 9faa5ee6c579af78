"use client";

import { useLayoutEffect } from "react";
import { useFormState, type ControllerProps } from "react-hook-form";
import type { FormStateTap } from "./form-state-tap";

interface RelayProps extends Pick<ControllerProps, "control" | "name"> {
  tap: FormStateTap;
}

/** Subscribes, on behalf of a field, to the keys of the form's state that it has read. */
export function StateRelay({ control, name, tap }: RelayProps): null {
  "use no memo";
  const state = useFormState({ control, name, exact: true });
  // Reading a key is how React Hook Form learns to track it.
  for (const key of tap.keys ?? []) void state[key];
  useLayoutEffect(() => tap.relay(state), [state, tap]);
  return null;
}

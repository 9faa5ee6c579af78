"use client";

import { useInsertionEffect, useLayoutEffect, useReducer } from "react";
import type { UseFormReturn } from "react-hook-form";
import type { WatchedValues } from "./watched-values";

/**
 * React Compiler leaves a component that calls `useForm` alone. Any other hook's result it takes
 * for immutable, and so calls `form.watch()` only when `form` is a new object. This gives a new one
 * when that has left a value stale. Without the compiler, the form stays the same object.
 */
export function useFreshForm(form: UseFormReturn, watched: WatchedValues): UseFormReturn {
  "use no memo";
  const [fresh, renew] = useReducer(
    (): UseFormReturn => ({
      ...form,
      watch: form.watch.bind(null) as UseFormReturn["watch"],
      get formState() {
        return form.formState;
      },
    }),
    form,
  );
  watched.startRender();
  useInsertionEffect(() => watched.endRender());
  useLayoutEffect(() => {
    if (watched.takeStale()) renew();
  });
  return fresh;
}

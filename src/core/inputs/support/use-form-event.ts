"use client";

import { useEffect, type RefObject } from "react";
import { useStableCallback } from "./use-stable-callback";

/** Hears an event of the input's form before the form's own handlers do. */
export function useFormEvent(
  inputRef: RefObject<HTMLInputElement | null>,
  type: "submit" | "reset",
  listener: (event: Event) => void,
  isActive = true,
): void {
  const onEvent = useStableCallback(listener);
  useEffect(() => {
    const form = isActive ? inputRef.current?.form : undefined;
    form?.addEventListener(type, onEvent, true);
    return () => form?.removeEventListener(type, onEvent, true);
  }, [inputRef, type, onEvent, isActive]);
}

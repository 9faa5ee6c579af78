"use client";

import { useEffect, type RefObject } from "react";
import { listen } from "../../fields/dom";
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
    if (form) return listen(form, { [type]: onEvent }, true);
  }, [inputRef, type, onEvent, isActive]);
}

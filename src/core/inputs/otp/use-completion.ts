"use client";

import { useEffect, useRef } from "react";
import { useStableCallback } from "../support/use-stable-callback";

/**
 * Calls `onComplete` once the form holds a code that grew to its length, or that arrived whole over
 * a wrong one. Tell the returned function of each such arrival.
 */
export function useCompletion(
  code: string,
  length: number,
  onComplete: ((code: string) => void) | undefined,
): (whole: string) => void {
  const previous = useRef(code);
  const arrived = useRef<string>(undefined);

  useEffect(() => {
    if (previous.current === code) return;
    const isNew = previous.current.length < length || arrived.current === code;
    previous.current = code;
    arrived.current = undefined;
    if (isNew && code.length === length) onComplete?.(code);
  }, [code, length, onComplete]);

  return useStableCallback((whole) => {
    arrived.current = whole;
  });
}

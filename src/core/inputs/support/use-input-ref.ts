"use client";

import { useImperativeHandle, useRef, type Ref, type RefObject } from "react";
import type { ControllerRenderProps } from "react-hook-form";

/** A ref to a field's input, which the form and the caller's own ref get too. */
export function useInputRef(
  field: Pick<ControllerRenderProps, "ref">,
  callersRef: Ref<HTMLInputElement> | undefined,
): RefObject<HTMLInputElement | null> {
  const inputRef = useRef<HTMLInputElement>(null);
  useImperativeHandle(field.ref, () => inputRef.current!, []);
  useImperativeHandle(callersRef, () => inputRef.current!, []);
  return inputRef;
}

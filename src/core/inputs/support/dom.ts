import type { FocusEvent, KeyboardEvent } from "react";
import { hasFocus } from "../../chain/focus";

/** Whether a blur takes the focus out of all of `parts`, and not just out of the window. */
export function leaves(event: FocusEvent, ...parts: (Element | null)[]): boolean {
  const next = event.relatedTarget;
  return !parts.some((part) => (next ? part?.contains(next) : hasFocus(part)));
}

/** Whether an input method has this key. Safari ends the composition first, and leaves only 229. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}

/** Whether the browser or a password manager wrote the text, and nobody typed or pasted it. */
export function isAutofill(event: Event): boolean {
  const { inputType } = event as InputEvent;
  return !inputType || inputType === "insertReplacementText";
}

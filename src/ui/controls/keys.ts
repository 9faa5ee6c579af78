import type { KeyboardEvent } from "react";

/** Whether an input method has this key. Safari ends the composition first, and leaves only 229. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}

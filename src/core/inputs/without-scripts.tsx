"use client";

import type { ReactNode } from "react";
import type { ControllerRenderProps } from "react-hook-form";
import { useHasScripts } from "../form/index";

/** HTML has no read-only box, select or slider. Until scripts can guard one, it is disabled. */
export function useIsLocked(readOnly: boolean | undefined): boolean {
  return !useHasScripts() && !!readOnly;
}

/**
 * Posts what the field holds and its native controls would leave out, so that a post is the same
 * without scripts. It goes before them, because the last entry of a name is the one that counts.
 */
export function hiddenEntries(field: ControllerRenderProps, texts: string[]): ReactNode {
  // FormField sees to a disabled field.
  if (field.disabled) return null;
  return texts.map((text, index) => (
    <input key={index} type="hidden" name={field.name} value={text} />
  ));
}

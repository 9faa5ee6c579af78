import { cx, type CxOptions } from "class-variance-authority";
import { twMerge } from "tailwind-merge";

/** Joins class names. Of two Tailwind classes that conflict, the later one wins. */
export function cn(own?: CxOptions[number], ...added: CxOptions): string {
  // Most callers give no className, and a part's own classes have no conflicts.
  const isOwnOnly = added.length > 0 && !added.some(Boolean) && typeof own === "string";
  return isOwnOnly ? own : twMerge(cx(own, added));
}

import { cx } from "class-variance-authority";
import { twMerge } from "tailwind-merge";

/** Joins class names. Of two Tailwind classes that conflict, the later one wins. */
export function cn(...classes: Parameters<typeof cx>): string {
  return twMerge(cx(classes));
}

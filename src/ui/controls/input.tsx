import { cva } from "class-variance-authority";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";

// The text is 16px on touch screens, as iOS zooms the page for less. `[readonly]` stands in for
// `:read-only`, which also matches anything disabled. An address reads left to right on any page.
const inputStyles = cva(
  "m-0 box-border block h-[var(--formstead-control-height,2.25rem)] w-full min-w-0 rounded-md border border-input bg-background px-3 py-0 [font-family:inherit] text-[length:var(--formstead-text,0.875rem)]/5 tracking-[inherit] text-foreground shadow-xs outline-ring file:me-3 file:h-full file:border-0 file:bg-transparent file:p-0 file:[font-family:inherit] file:text-sm file:font-medium file:text-foreground placeholder:text-muted-foreground placeholder:opacity-100 focus-visible:outline-2 focus-visible:-outline-offset-1 disabled:cursor-not-allowed disabled:opacity-50 aria-invalid:border-destructive aria-invalid:outline-destructive not-forced-colors:in-[.dark]:scheme-dark pointer-coarse:text-base [&:is([type=email],[type=url],[type=tel]):not(:placeholder-shown)]:[unicode-bidi:plaintext] [&[readonly]]:bg-muted [&[readonly]]:shadow-none",
)();

export type InputProps = ComponentProps<"input">;

/**
 * A styled native `<input>`, for text and every other type that draws a box. Every field takes
 * its input from this file, so to use your own, export that from here instead.
 */
export function Input({ className, ...props }: InputProps): ReactElement {
  return <input data-slot="input" className={cn(inputStyles, className)} {...props} />;
}

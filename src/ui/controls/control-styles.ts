import { cva } from "class-variance-authority";
import type { FormSize } from "formstead/core";

// Each list is in `cva`, where the shadcn CLI finds it to add an app's Tailwind prefix.
// Those that a simple form does not use are marked as pure, so that a bundler leaves them out.

/** What Tailwind's preflight would do, for apps without it, and native pickers in the dark. */
export const resetStyles: string = cva(
  "m-0 box-border [font-family:inherit] tracking-[inherit] not-forced-colors:in-[.dark]:scheme-dark",
)();

/** An outline rather than a shadow, because forced-colours mode removes shadows. */
export const focusStyles: string = cva(
  "outline-ring focus-visible:outline-2 focus-visible:outline-offset-2",
)();

/** Fades a control that is disabled, itself or by its fieldset. */
export const disabledStyles: string = cva("disabled:cursor-not-allowed disabled:opacity-50")();

/** Turns the border and the focus outline red. */
export const invalidStyles: string = /* @__PURE__ */ cva(
  "aria-invalid:border-destructive aria-invalid:outline-destructive",
)();

/** The box of `Input`, for other controls that look like it. The caller adds its height. */
export const textBoxStyles: string = /* @__PURE__ */ [
  resetStyles,
  /* @__PURE__ */ cva(
    "w-full min-w-0 rounded-md border border-input bg-background px-3 text-[length:var(--formstead-text,0.875rem)]/5 text-foreground shadow-xs outline-ring placeholder:text-muted-foreground placeholder:opacity-100 focus-visible:outline-2 focus-visible:-outline-offset-1 pointer-coarse:text-base [&[readonly]]:bg-muted [&[readonly]]:shadow-none",
  )(),
  invalidStyles,
  disabledStyles,
].join(" ");

/** For a form or a part of one: sets the two variables by which the controls in it are sized. */
export const sizeStyles: Record<FormSize, string> = {
  sm: cva("[--formstead-control-height:2rem] [--formstead-text:0.8125rem]")(),
  default: cva("[--formstead-control-height:2.25rem] [--formstead-text:0.875rem]")(),
  lg: cva("[--formstead-control-height:2.75rem] [--formstead-text:1rem]")(),
};

/** The tinted panel of a form's error and its summary, with an icon beside the text. */
export const alertStyles: string = cva(
  "m-0 box-border flex gap-2.5 rounded-lg border border-destructive/20 bg-destructive/5 px-3.5 py-3 text-sm wrap-anywhere text-foreground",
)();

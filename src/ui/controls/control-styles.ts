/** What Tailwind's preflight would do, for apps without it, and native pickers in the dark. */
export const resetStyles: string =
  "m-0 box-border [font-family:inherit] tracking-[inherit] not-forced-colors:in-[.dark]:scheme-dark";

/** An outline rather than a shadow, because forced-colours mode removes shadows. */
export const focusStyles: string =
  "outline-ring focus-visible:outline-2 focus-visible:outline-offset-2";

/** Fades a control that is disabled, itself or by its fieldset. */
export const disabledStyles: string = "disabled:cursor-not-allowed disabled:opacity-50";

/** Turns the border and the focus outline red. */
export const invalidStyles: string =
  "aria-invalid:border-destructive aria-invalid:outline-destructive";

/** The bordered box that text is typed into or chosen in. The caller adds its height. */
export const textBoxStyles: string = [
  resetStyles,
  "w-full min-w-0 rounded-md border border-input bg-background px-3 shadow-xs",
  // iOS zooms the page when a box with text under 16px takes focus.
  "text-sm text-foreground pointer-coarse:text-base",
  "placeholder:text-muted-foreground placeholder:opacity-100",
  "outline-ring focus-visible:outline-2 focus-visible:-outline-offset-1",
  // Not :read-only, which also matches file inputs, selects and anything disabled.
  "[&[readonly]]:bg-muted [&[readonly]]:shadow-none",
  invalidStyles,
  disabledStyles,
].join(" ");

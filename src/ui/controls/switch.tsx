import type { ReactElement } from "react";
import { cn } from "../cn";
import { Checkbox, type CheckboxProps } from "./checkbox";

export interface SwitchProps extends CheckboxProps {
  /** Whether it is on. */
  checked?: boolean | null;
}

/** A native checkbox with the role and the look of a switch. It takes the props of `Checkbox`. */
export function Switch({ className, ...props }: SwitchProps): ReactElement {
  return (
    <Checkbox
      data-slot="switch"
      role="switch"
      className={cn(
        "h-5 w-9 justify-start rounded-full border-transparent bg-input px-px",
        "before:visible before:size-4 before:rounded-full before:bg-background before:[clip-path:none]",
        "checked:before:ms-4 checked:before:bg-primary-foreground",
        "motion-safe:transition-[background-color] motion-safe:before:transition-[margin]",
        "aria-invalid:not-checked:bg-destructive",
        // The browser has no switch of its own to fall back on.
        "forced-colors:appearance-none forced-colors:before:block forced-colors:before:bg-[CanvasText]",
        "forced-colors:checked:bg-[Highlight] forced-colors:checked:before:bg-[HighlightText]",
        className,
      )}
      {...props}
    />
  );
}

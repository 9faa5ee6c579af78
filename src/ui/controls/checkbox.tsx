"use client";

import { cva } from "class-variance-authority";
import { useCheckbox, type CheckboxProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { disabledStyles, focusStyles, invalidStyles, resetStyles } from "./control-styles";

const checkboxStyles = [
  resetStyles,
  focusStyles,
  invalidStyles,
  disabledStyles,
  // The radius is capped, or a round theme would make it look like a radio.
  cva(
    "peer inline-grid size-4 shrink-0 cursor-pointer appearance-none place-content-center rounded-[min(0.25rem,var(--radius,1rem))] border border-input bg-background p-0 align-middle text-primary-foreground checked:border-primary checked:bg-primary indeterminate:border-primary indeterminate:bg-primary aria-readonly:cursor-default aria-readonly:opacity-70",
  )(),
  // The tick and the dash.
  cva(
    "before:invisible before:size-2.5 before:bg-current before:[clip-path:polygon(0_56%,14%_42%,37%_65%,86%_10%,100%_23%,38%_93%)] checked:before:visible indeterminate:before:visible indeterminate:before:[clip-path:inset(40%_5%)]",
  )(),
  // The browser's own checkbox follows the person's colours.
  cva("forced-colors:appearance-auto forced-colors:before:hidden")(),
].join(" ");

export type { CheckboxProps };

/** A styled native checkbox. It takes `{...field}`, or `checked` with `onCheckedChange`. */
export function Checkbox({ className, ...props }: CheckboxProps): ReactElement {
  return (
    <input data-slot="checkbox" className={cn(checkboxStyles, className)} {...useCheckbox(props)} />
  );
}

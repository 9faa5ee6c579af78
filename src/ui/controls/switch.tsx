"use client";

import { cva } from "class-variance-authority";
import { useCheckbox, type CheckboxProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { disabledStyles, focusStyles, invalidStyles, resetStyles } from "./control-styles";

const switchStyles = [
  resetStyles,
  focusStyles,
  invalidStyles,
  disabledStyles,
  cva(
    "peer inline-grid h-5 w-9 shrink-0 cursor-pointer appearance-none content-center justify-start rounded-full border border-transparent bg-input px-px py-0 align-middle checked:bg-primary aria-readonly:cursor-default aria-readonly:opacity-70 motion-safe:transition-[background-color]",
  )(),
  // The thumb.
  cva(
    "before:size-4 before:rounded-full before:bg-background checked:before:ms-4 checked:before:bg-primary-foreground motion-safe:before:transition-[margin]",
  )(),
  // Invalid and off, it is hollow: a red track would look switched on.
  cva("aria-invalid:not-checked:bg-background aria-invalid:not-checked:before:bg-input")(),
  // The browser has no switch of its own to fall back on.
  cva(
    "forced-colors:before:bg-[CanvasText]! forced-colors:checked:bg-[Highlight] forced-colors:checked:before:bg-[HighlightText]!",
  )(),
].join(" ");

export interface SwitchProps extends CheckboxProps {
  /** Whether it is on. */
  checked?: boolean | null;
}

/** A native checkbox with the role and the look of a switch. It takes the props of `Checkbox`. */
export function Switch({ className, ...props }: SwitchProps): ReactElement {
  return (
    <input
      data-slot="switch"
      type="checkbox"
      role="switch"
      className={cn(switchStyles, className)}
      {...useCheckbox(props)}
    />
  );
}

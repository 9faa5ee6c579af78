"use client";

import { cva } from "class-variance-authority";
import { readOnlyHandlers } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { disabledStyles, focusStyles, resetStyles } from "./control-styles";

const radioStyles = [
  resetStyles,
  focusStyles,
  disabledStyles,
  cva(
    "peer inline-grid size-4 shrink-0 cursor-pointer appearance-none place-content-center rounded-full border border-input bg-background p-0 align-middle checked:border-primary [&[readonly]]:cursor-default [&[readonly]]:opacity-70 [[aria-invalid=true]_&]:border-destructive [[aria-invalid=true]_&]:outline-destructive",
  )(),
  // The dot.
  cva(
    "before:invisible before:size-2 before:rounded-full before:bg-primary checked:before:visible",
  )(),
  // The browser's own radio button follows the person's colours.
  cva("forced-colors:appearance-auto forced-colors:before:hidden")(),
].join(" ");

export type RadioProps = Omit<ComponentProps<"input">, "type" | "children">;

/** A styled native radio button. It turns red inside a group that has `aria-invalid`. */
export function Radio({ className, ...props }: RadioProps): ReactElement {
  return (
    <input
      data-slot="radio"
      className={cn(radioStyles, className)}
      {...props}
      {...readOnlyHandlers(props)}
      type="radio"
    />
  );
}

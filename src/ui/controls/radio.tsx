"use client";

import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { disabledStyles, focusStyles, resetStyles } from "./control-styles";

export type RadioProps = Omit<ComponentProps<"input">, "type" | "children">;

/** A styled native radio button. It turns red inside a group that has `aria-invalid`. */
export function Radio({ className, ...props }: RadioProps): ReactElement {
  return (
    <input
      data-slot="radio"
      className={cn(
        resetStyles,
        "peer inline-grid size-4 shrink-0 cursor-pointer appearance-none place-content-center p-0",
        "rounded-full border border-input bg-background align-middle checked:border-primary",
        "before:invisible before:size-2 before:rounded-full before:bg-primary checked:before:visible",
        "[[aria-invalid=true]_&]:border-destructive [[aria-invalid=true]_&]:outline-destructive",
        "[&[readonly]]:cursor-default [&[readonly]]:opacity-70",
        "forced-colors:appearance-auto forced-colors:before:hidden",
        focusStyles,
        disabledStyles,
        className,
      )}
      {...props}
      type="radio"
      // Browsers ignore `readonly` on a radio button. The arrow keys click too.
      onClick={(event) => {
        props.onClick?.(event);
        if (props.readOnly) event.preventDefault();
      }}
      onChange={(event) => props.readOnly || props.onChange?.(event)}
    />
  );
}

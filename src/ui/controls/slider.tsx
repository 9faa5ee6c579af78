"use client";

import { useRef, type ComponentProps, type ReactElement } from "react";
import { cn } from "../cn";
import { focusStyles, resetStyles } from "./control-styles";

export type SliderProps = Omit<ComponentProps<"input">, "type" | "children">;

/** A native range input in the theme's colour. The browser draws its fill, so it needs no script. */
export function Slider({ className, ...props }: SliderProps): ReactElement {
  const before = useRef<string>(undefined);
  return (
    <input
      data-slot="slider"
      aria-readonly={props.readOnly || undefined}
      className={cn(
        resetStyles,
        "block h-6 w-full min-w-0 cursor-pointer rounded-full bg-transparent p-0 accent-primary",
        "aria-invalid:accent-destructive aria-invalid:outline-destructive",
        "aria-readonly:pointer-events-none aria-readonly:opacity-70",
        focusStyles,
        // The browser fades it already.
        "disabled:cursor-not-allowed",
        className,
      )}
      {...props}
      type="range"
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        before.current = event.currentTarget.value;
      }}
      onChange={(event) => {
        const input = event.currentTarget;
        // Browsers ignore `readonly` on a range.
        if (props.readOnly) input.value = before.current ?? input.defaultValue;
        else props.onChange?.(event);
      }}
    />
  );
}

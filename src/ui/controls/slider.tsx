"use client";

import { cva } from "class-variance-authority";
import { readOnlyHandlers } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { disabledStyles, resetStyles } from "./control-styles";

const sliderStyles = [
  resetStyles,
  disabledStyles,
  cva(
    "block h-6 w-full min-w-0 cursor-pointer appearance-none overflow-hidden bg-transparent p-0 text-primary outline-none forced-color-adjust-none aria-invalid:text-destructive aria-readonly:cursor-default aria-readonly:text-muted-foreground forced-colors:text-[Highlight]!",
  )(),
  // The track is the thumb's border, stretched to both sides, so its fill needs no script.
  cva(
    "[--formstead-slider-after:var(--formstead-slider-track)] [--formstead-slider-before:currentColor] [--formstead-slider-line:linear-gradient(var(--formstead-slider-to),var(--formstead-slider-before)_50%,var(--formstead-slider-after)_50%)_0_1/calc(50%_-_2px)_100vw/0_100vw] [--formstead-slider-to:90deg] [--formstead-slider-track:color-mix(in_oklab,currentColor_25%,Canvas)] rtl:[--formstead-slider-to:270deg]",
  )(),
  // The thumb, in Chromium and WebKit, then in Firefox.
  cva(
    "[&::-webkit-slider-thumb]:pointer-events-auto [&::-webkit-slider-thumb]:box-border [&::-webkit-slider-thumb]:size-6 [&::-webkit-slider-thumb]:appearance-none [&::-webkit-slider-thumb]:rounded-full [&::-webkit-slider-thumb]:border-0 [&::-webkit-slider-thumb]:bg-background [&::-webkit-slider-thumb]:bg-[radial-gradient(circle,currentColor_7.5px,#0000_8.25px)] [&::-webkit-slider-thumb]:-outline-offset-2 [&::-webkit-slider-thumb]:outline-ring [&::-webkit-slider-thumb]:[border-image:var(--formstead-slider-line)] focus-visible:[&::-webkit-slider-thumb]:outline-2 forced-colors:[&::-webkit-slider-thumb]:bg-[Canvas] forced-colors:[&::-webkit-slider-thumb]:outline-[CanvasText]",
  )(),
  cva(
    "[&::-moz-range-thumb]:pointer-events-auto [&::-moz-range-thumb]:box-border [&::-moz-range-thumb]:size-6 [&::-moz-range-thumb]:appearance-none [&::-moz-range-thumb]:rounded-full [&::-moz-range-thumb]:border-0 [&::-moz-range-thumb]:bg-background [&::-moz-range-thumb]:bg-[radial-gradient(circle,currentColor_7.5px,#0000_8.25px)] [&::-moz-range-thumb]:-outline-offset-2 [&::-moz-range-thumb]:outline-ring [&::-moz-range-thumb]:[border-image:var(--formstead-slider-line)] focus-visible:[&::-moz-range-thumb]:outline-2 forced-colors:[&::-moz-range-thumb]:bg-[Canvas] forced-colors:[&::-moz-range-thumb]:outline-[CanvasText]",
  )(),
].join(" ");

export type SliderProps = Omit<ComponentProps<"input">, "type" | "children">;

/** A styled native range input. */
export function Slider({ className, ...props }: SliderProps): ReactElement {
  return (
    <input
      data-slot="slider"
      aria-readonly={props.readOnly || undefined}
      className={cn(sliderStyles, className)}
      {...props}
      {...readOnlyHandlers(props)}
      type="range"
    />
  );
}

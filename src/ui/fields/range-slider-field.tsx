"use client";

import { useFormLayout, useRangeSliderField, type RangeSliderFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { Slider } from "../controls/slider";
import { FormField } from "../form";
import { FieldFrame } from "./field-frame";
import { SliderValue } from "./slider-value";

export type { RangeSliderFieldProps };

/** A lower and an upper number, as two thumbs on one track. It holds `[low, high]`. */
export function RangeSliderField<Values extends FieldValues>(
  props: RangeSliderFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, bind } = useRangeSliderField(props);
  const { labelPosition = "top" } = useFormLayout(frameProps);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const {
          groupProps,
          trackProps,
          lowProps,
          highProps,
          isHighCovered,
          valueText,
          hiddenInputs,
        } = bind(state);
        return (
          <FieldFrame
            {...frameProps}
            groupProps={groupProps}
            hiddenInputs={hiddenInputs}
            className={cn(
              // The value is pulled up onto the legend's line.
              labelPosition === "top" &&
                "[&_bdi]:order-first [&_bdi]:-mt-5 [&_bdi]:justify-self-end [&_legend]:mb-0 [&_legend]:pe-28 noscript:[&_legend]:mb-2",
              frameProps.className,
            )}
          >
            {/* Two sliders overlap, and only their thumbs take the pointer. */}
            <div
              data-slot="range-track"
              className="isolate col-span-full grid cursor-pointer *:pointer-events-none *:col-[1] *:row-[1] has-disabled:cursor-not-allowed has-disabled:opacity-50 *:disabled:opacity-100"
              {...trackProps}
            >
              <Slider
                {...lowProps}
                className={cn(
                  "relative z-1 [--formstead-slider-after:transparent]! [--formstead-slider-before:var(--formstead-slider-track)]!",
                  isHighCovered &&
                    "[&::-moz-range-thumb]:pointer-events-none [&::-webkit-slider-thumb]:pointer-events-none",
                )}
              />
              <Slider {...highProps} />
            </div>
            <SliderValue>{valueText}</SliderValue>
          </FieldFrame>
        );
      }}
    />
  );
}

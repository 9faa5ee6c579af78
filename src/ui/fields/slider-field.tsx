"use client";

import { useFormLayout, useSliderField, type SliderFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Slider } from "../controls/slider";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";
import { SliderValue } from "./slider-value";

export type { SliderFieldProps };

/** A number within a range, with its value beside the label. The range is the schema's by default. */
export function SliderField<Values extends FieldValues>(
  props: SliderFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, bind } = useSliderField(props);
  const { labelPosition = "top" } = useFormLayout(frameProps);
  const hasLabelAbove = labelPosition === "top";

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, valueText, hiddenInputs } = bind(state);
        const value = <SliderValue>{valueText}</SliderValue>;
        const withValue = (label: ReactElement): ReactElement => (
          <div data-slot="slider-heading" className="flex items-baseline justify-between gap-4">
            {label}
            {value}
          </div>
        );
        return (
          <FieldFrame {...frameProps} wrapLabel={hasLabelAbove ? withValue : undefined} isShort>
            {hiddenInputs}
            <FormControl {...controlProps}>
              <Slider {...inputProps} />
            </FormControl>
            {!hasLabelAbove && value}
          </FieldFrame>
        );
      }}
    />
  );
}

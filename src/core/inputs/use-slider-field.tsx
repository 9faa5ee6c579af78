"use client";

import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { readNumber } from "../../schema/read-text";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { bindElement } from "./handlers";
import { optionText } from "./options";
import { StartAt, useScale, type ScaleProps } from "./slider-scale";
import { TypedValue } from "./without-schema";
import { hiddenEntries, useIsLocked } from "./without-scripts";

export interface SliderFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, number>, ElementProps<"input", "type" | keyof ScaleProps>, ScaleProps {
  /** Called with the number each time the person moves the thumb. */
  onValueChange?: (value: number) => void;
}

interface BoundSlider {
  inputProps: Omit<NativeProps<"input">, "type"> & { "data-answer": string };
  /** The value as the person reads it. */
  valueText: string;
  /** Render these before the control. */
  hiddenInputs: ReactNode;
}

/** The behaviour of `SliderField`. */
export function useSliderField<Values extends FieldValues>(
  props: SliderFieldProps<Values>,
): FieldHook<BoundSlider> {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const { formatValue, ...own } = rest;
  const { name, control } = fieldProps;
  const { min, max, step, format } = useScale(fieldProps, rest);
  const isLocked = useIsLocked(own.readOnly);

  function bind({ field }: FieldRenderState): BoundSlider {
    const text = optionText(field.value);
    const value = readNumber(text) ?? min;
    const valueText = format(value);
    return {
      valueText,
      inputProps: {
        "aria-valuetext": formatValue && valueText,
        "data-answer": valueText,
        ...bindElement(field, own, (input: HTMLInputElement) => Number(input.value)),
        min,
        max,
        step,
        value,
        // HTML does not allow it on a range.
        required: undefined,
        disabled: field.disabled || isLocked,
      },
      hiddenInputs: (
        <>
          {isLocked && hiddenEntries(field, [`${value}`])}
          {text ? (
            <TypedValue control={control} field={field} value={value} />
          ) : (
            <StartAt control={control} name={name} value={min} />
          )}
        </>
      ),
    };
  }

  return { fieldProps, frameProps, controlProps, bind };
}

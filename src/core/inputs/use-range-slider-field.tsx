"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { readNumber } from "../../schema/read-text";
import { itemsOf } from "../../schema/values";
import { rangeEntryName } from "../../wire/names";
import { useStrings } from "../settings/provider";
import { rangeStrings } from "../strings/field";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { optionText } from "./options";
import { shareOf, snapped, thumbsOf, useEarlyMoves } from "./range-track";
import { StartAt, useScale, type ScaleProps } from "./slider-scale";
import { useGroupOfInputs } from "./use-group-of-inputs";
import { hiddenEntries, useIsLocked } from "./without-scripts";

type Range = [low: number, high: number];
type ThumbProps = Omit<NativeProps<"input">, "type">;

export interface RangeSliderFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, readonly number[]>, ElementProps<"fieldset">, ScaleProps {
  /** Names the two thumbs. @default ["Minimum", "Maximum"] */
  thumbLabels?: readonly [low: string, high: string];
  /** Keeps the range as it is. It can still take focus, and is still posted. */
  readOnly?: boolean;
  /** Called with both numbers each time the person moves a thumb. */
  onValueChange?: (value: Range) => void;
}

interface BoundRange {
  /** For the `<fieldset>`. */
  groupProps: ComponentProps<"fieldset"> & { "data-answer": string };
  /** For the element around the two sliders. A click on it moves the nearer thumb. */
  trackProps: Pick<ComponentProps<"div">, "ref" | "onClick">;
  /** For the two range inputs. */
  lowProps: ThumbProps;
  highProps: ThumbProps;
  /** Whether the low thumb should let the pointer through, to a high one that lies beneath it. */
  isHighCovered: boolean;
  /** The range as the person reads it. */
  valueText: string;
  /** Render these before the sliders. */
  hiddenInputs: ReactNode;
}

/** The behaviour of `RangeSliderField`. */
export function useRangeSliderField<Values extends FieldValues>(
  props: RangeSliderFieldProps<Values>,
): FieldHook<BoundRange> {
  const { rest, ...parts } = splitFieldProps(props);
  const { min: from, max: to, step: by, formatValue, ...others } = rest;
  const { thumbLabels, readOnly, onValueChange, ...fieldset } = others;
  const { fieldProps, controlProps } = parts;
  const { name, control } = fieldProps;
  const strings = useStrings(rangeStrings);
  const labels = thumbLabels ?? [strings.rangeMinimum, strings.rangeMaximum];
  const own = { min: from, max: to, step: by, formatValue };
  const { min, step, format } = useScale({ name: `${name}.0`, control }, own);
  const { max } = useScale({ name: `${name}.1`, control }, own);
  const isLocked = useIsLocked(readOnly);
  const { frameProps, bindGroup } = useGroupOfInputs(parts, { ...fieldset, disabled: isLocked });
  const trackRef = useEarlyMoves(fieldProps);

  function bind(state: FieldRenderState): BoundRange {
    const { field, fieldState } = state;
    const { groupProps, describedBy } = bindGroup(state);
    const held = (itemsOf(field.value) ?? []).map((item) => readNumber(optionText(item)));
    const [low = min, high = max] = held;
    const range: Range = [low, high];
    const valueText = `${format(low)} – ${format(high)}`;

    /** Moves one thumb, but not past the other. */
    function move(index: 0 | 1, value: number): void {
      const next: Range = index ? [low, Math.max(low, value)] : [Math.min(value, high), high];
      if (readOnly || field.disabled || next[index] === range[index]) return;
      field.onChange(next);
      onValueChange?.(next);
    }

    function moveNearer(event: MouseEvent): void {
      const thumbs = thumbsOf(event.currentTarget);
      if (thumbs.includes(event.target as HTMLInputElement)) return;
      const value = min + shareOf(event) * (max - min);
      const index = value > (low + high) / 2 ? 1 : 0;
      const thumb = thumbs[index]!;
      if (thumb.matches(":disabled")) return;
      thumb.focus();
      move(index, snapped(thumb, value));
    }

    const thumbProps = (index: 0 | 1): ThumbProps => ({
      name: `${name}.${index}`,
      min,
      max,
      step,
      value: range[index],
      readOnly,
      disabled: field.disabled,
      "aria-label": labels[index],
      "aria-valuetext": formatValue?.(range[index]),
      "aria-invalid": fieldState.invalid,
      "aria-describedby": describedBy,
      onChange: ({ target }) => move(index, Number(target.value)),
    });

    const isBlank = held[0] === undefined || held[1] === undefined;
    return {
      groupProps: { ...groupProps, "data-answer": valueText },
      trackProps: { ref: trackRef, onClick: moveNearer },
      lowProps: thumbProps(0),
      highProps: thumbProps(1),
      // Where both thumbs meet, the one with more room to move is the one to grab.
      isHighCovered: low === high && low < (min + max) / 2,
      valueText,
      hiddenInputs: (
        <>
          {/* Without scripts the thumbs can cross. This has the server put them in order. */}
          <input type="hidden" name={rangeEntryName(name)} value="" />
          {isLocked && hiddenEntries({ ...field, name: `${name}.0` }, [`${low}`])}
          {isLocked && hiddenEntries({ ...field, name: `${name}.1` }, [`${high}`])}
          {isBlank && <StartAt control={control} name={name} value={range} />}
        </>
      ),
    };
  }

  return { fieldProps, frameProps, controlProps, bind };
}

"use client";

import type { ComponentProps } from "react";
import type { FieldValues } from "react-hook-form";
import { own } from "../../../schema/values";
import { useHasScripts } from "../../form";
import { useSettings } from "../../settings/provider";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
} from "../field-props";
import { answerProps } from "../support/answer";
import { useGroupOfInputs } from "../use-group-of-inputs";
import { dateInWords, showDate } from "./date-text";
import { useTimeZone } from "./use-date-kind";
import type { DateRangeInputOptions, DateRangeOptions } from "./use-date-range-input";

export interface DateRangeFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, { from?: unknown; to?: unknown }>,
    ElementProps<"fieldset", "onChange">,
    DateRangeOptions {}

export type DateRangeFieldHook = FieldHook<{
  /** For the `<fieldset>`. */
  groupProps: ComponentProps<"fieldset">;
  /** For `useDateRangeInput`, in a component inside the fieldset. */
  inputOptions: DateRangeInputOptions;
}>;

/** The fieldset of `DateRangeField`. `useDateRangeInput` has what is in it. */
export function useDateRangeField<Values extends FieldValues>(
  props: DateRangeFieldProps<Values>,
): DateRangeFieldHook {
  const { rest, ...parts } = splitFieldProps(props);
  const { valueAs, min, max, disabledDays, excludeDisabled, presets, calendar, ...others } = rest;
  const { readOnly, onValueChange, ...fieldset } = others;
  const { frameProps, bindGroup } = useGroupOfInputs(parts, fieldset);
  const { locale } = useSettings();
  const timeZone = useTimeZone(props.control);
  const hasScripts = useHasScripts();

  function inWords(range: unknown): string {
    const texts = ["from", "to"].map((end) => showDate(own(range, end), "date", timeZone));
    const words = texts.map((text) => dateInWords(text, "date", locale));
    return words.some(Boolean) ? words.join(" – ").trim() : "";
  }

  return {
    ...parts,
    frameProps,
    bind(state) {
      const { groupProps, describedBy } = bindGroup(state);
      const { field } = state;
      return {
        groupProps: { ...(hasScripts && answerProps([inWords(field.value)])), ...groupProps },
        inputOptions: {
          field,
          control: props.control,
          "aria-describedby": describedBy,
          valueAs,
          min,
          max,
          disabledDays,
          excludeDisabled,
          presets,
          calendar,
          readOnly,
          onValueChange,
        },
      };
    },
  };
}

"use client";

import { useLayoutEffect, useRef, useState, type RefObject } from "react";
import { formatDate } from "../../../schema/dates";
import { joinName, own } from "../../../schema/values";
import { useServedTarget } from "../../feedback/use-served-target";
import { useFieldSelector, useFormMethods, useHasScripts } from "../../form";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import type { InputElementProps, InputOptions } from "../support/types";
import { useFormEvent } from "../support/use-form-event";
import { useNativeConstraints } from "../support/use-native-constraints";
import { useStableCallback } from "../support/use-stable-callback";
import { showDate, showLimit } from "./date-text";
import { dayOf, offeredDays } from "./days";
import type { CalendarState } from "./use-calendar-popup";
import type { DateOptions } from "./use-date-input";
import { useDateKind, type DateKind } from "./use-date-kind";
import { useNativeDate } from "./use-native-date";
import { useRangeCalendar, type DateRangePreset } from "./use-range-calendar";

/** What a range holds. An end that is blank or half typed is `null`. */
export interface DateRange {
  from: Date | string | null;
  to: Date | string | null;
}

/** The options that DateRangeField and `useDateRangeInput` share. */
export interface DateRangeOptions extends Pick<
  DateOptions,
  "valueAs" | "min" | "max" | "disabledDays" | "calendar"
> {
  /** Ranges that the calendar offers as buttons. */
  presets?: readonly DateRangePreset[];
  /** Keeps the calendar from making a range that has a disabled day inside it. */
  excludeDisabled?: boolean;
  /** The days can be read and take focus, but do not change. */
  readOnly?: boolean;
  /** Called with both ends after each edit by the person. */
  onValueChange?: (range: DateRange) => void;
}

export interface DateRangeInputOptions
  extends Pick<InputOptions, "field" | "control" | "aria-describedby">, DateRangeOptions {}

export interface DateRangeInputState {
  /** For the native input of the first day. */
  fromProps: InputElementProps;
  /** For the native input of the last day. */
  toProps: InputElementProps;
  /** Given once scripts run, unless the field is read-only or `calendar` is false. */
  calendar?: CalendarState;
}

type EndName = keyof DateRange;

interface End {
  inputRef: RefObject<HTMLInputElement | null>;
  kind: DateKind;
  value: unknown;
  /** What its input shows. */
  text: string;
  props: InputElementProps;
}

function useEnd(options: DateRangeInputOptions, end: EndName): End {
  const { field, control, valueAs, min, max } = options;
  const name = joinName(field.name, end);
  const value = own(field.value, end);
  const inputRef = useRef<HTMLInputElement>(null);
  const kind = useDateKind({ name, control }, value, { type: "date", valueAs });
  const constraints = useNativeConstraints({ name, control });
  // An error of the range as a whole, such as one from `refine`, is about both ends.
  const isInvalid = useFieldSelector({ name: field.name, control }, (form) => {
    const { error } = form.getFieldState(field.name);
    return !!error && !!(own(error, end) ?? own(error, "root") ?? error.type ?? error.message);
  });

  const props: InputElementProps = {
    id: useServedTarget(name),
    name,
    disabled: field.disabled,
    readOnly: options.readOnly,
    required: constraints.required,
    min: showLimit(min, "date", kind.timeZone) ?? constraints.min,
    max: showLimit(max, "date", kind.timeZone) ?? constraints.max,
    "aria-describedby": options["aria-describedby"],
    "aria-invalid": isInvalid,
  };
  return { inputRef, kind, value, props, text: showDate(value, "date", kind.timeZone) };
}

/** The end's value as its input has it, where the browser may have put another with no event. */
function valueOnPage({ inputRef, kind, value, text }: End): unknown {
  const input = inputRef.current;
  if (!input || input.value === text) return value;
  return kind.read(input.validity.badInput ? undefined : input.value);
}

/** A first and a last day, held as `{ from, to }` and posted as `name.from` and `name.to`. */
export function useDateRangeInput(options: DateRangeInputOptions): DateRangeInputState {
  const { field, control, readOnly, onValueChange, calendar: hasCalendar = true } = options;
  const form = useFormMethods(control);
  const strings = useStrings(richFieldStrings);
  const hasScripts = useHasScripts();
  const from = useEnd(options, "from");
  const to = useEnd(options, "to");
  const { timeZone } = from.kind;

  function change(first: unknown, last: unknown): void {
    const range = { from: first ?? from.kind.read(""), to: last ?? to.kind.read("") };
    const reported = (end: unknown) => (dayOf(end, timeZone) ? (end as Date | string) : null);
    field.onChange({ ...(field.value as object), ...range });
    onValueChange?.({ from: reported(range.from), to: reported(range.to) });
  }

  // The inputs do not carry the field's own name, so the form may not see to them.
  const takeFromPage = useStableCallback(() => {
    const [first, last] = [valueOnPage(from), valueOnPage(to)];
    if (!readOnly && (first !== from.value || last !== to.value)) change(first, last);
  });
  const [isServed] = useState(!hasScripts);
  useFormEvent(from.inputRef, "submit", takeFromPage);

  const fromProps = useNativeDate({
    ...from,
    own: { ...from.props, "aria-label": strings.rangeFrom },
    onValue: (first) => change(first, to.value),
  });
  const toProps = useNativeDate({
    ...to,
    own: { ...to.props, "aria-label": strings.rangeTo },
    onValue: (last) => change(from.value, last),
  });

  useLayoutEffect(() => {
    if (isServed && hasScripts) takeFromPage();
  }, [isServed, hasScripts, takeFromPage]);
  useLayoutEffect(() => {
    if (Object.is(from.kind.typed, from.value) && Object.is(to.kind.typed, to.value)) return;
    const typed = { ...(field.value as object), from: from.kind.typed, to: to.kind.typed };
    form.setValue(field.name, typed, { shouldDirty: true });
  });

  const limits = {
    min: dayOf(options.min, timeZone) ?? from.kind.limits.min,
    max: dayOf(options.max, timeZone) ?? to.kind.limits.max,
  };
  const calendar = useRangeCalendar({
    from: dayOf(from.value, timeZone),
    to: dayOf(to.value, timeZone),
    days: offeredDays(limits, options.disabledDays, timeZone),
    presets: options.presets,
    excludeDisabled: options.excludeDisabled,
    disabled: field.disabled,
    timeZone,
    onRange: (first, last) =>
      change(from.kind.read(formatDate(first, "date")), to.kind.read(formatDate(last, "date"))),
  });

  return {
    fromProps,
    toProps,
    calendar: hasCalendar && hasScripts && !readOnly ? calendar : undefined,
  };
}

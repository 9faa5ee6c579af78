"use client";

import { useId, useLayoutEffect, type ChangeEventHandler } from "react";
import { formatDate } from "../../../schema/dates";
import { useFormMethods, useHasScripts } from "../../form";
import { useSettings, useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { after, joinIds } from "../handlers";
import { answerProps } from "../support/answer";
import type { InputElementProps, InputOptions } from "../support/types";
import { useInputRef } from "../support/use-input-ref";
import { useNativeConstraints } from "../support/use-native-constraints";
import { dateInWords, showDate, showLimit, type DateType } from "./date-text";
import { dayOf, offeredDays, type DisabledDays } from "./days";
import { useCalendarPopup, type CalendarState } from "./use-calendar-popup";
import { useDateKind, type DateKind } from "./use-date-kind";
import { useNativeDate } from "./use-native-date";

/** The options that DateField and `useDateInput` share. */
export interface DateOptions {
  /** Which native input to use. By default the one that the schema names, else `"date"`. */
  type?: DateType;
  /**
   * Whether the field holds a `Date` or ISO text. By default as the schema has it; under plain
   * `useForm`, a `Date` if the default value is one. A time of day is always text.
   */
  valueAs?: "date" | "text";
  /** The earliest date to offer, as a `Date` or ISO text. By default the schema's. */
  min?: Date | string | number;
  /** The latest date to offer, as a `Date` or ISO text. By default the schema's. */
  max?: Date | string | number;
  /** Days that the calendar does not offer. Refuse them in the schema too, as they can be typed. */
  disabledDays?: DisabledDays;
  /** Set it to `false` to keep the browser's own picker in place of our calendar. @default true */
  calendar?: boolean;
  /** Called with the value after each edit, or with `null` while the date is blank or half typed. */
  onValueChange?: (value: Date | string | null) => void;
}

export interface DateInputOptions extends Omit<InputOptions, keyof DateOptions>, DateOptions {
  /** Runs before the value is stored, and can stop that with `preventDefault`. */
  onChange?: ChangeEventHandler<HTMLInputElement>;
}

export interface DateInputState {
  /** For a native input. It has `data-empty` while it holds nothing. */
  inputProps: InputElementProps;
  /** For an element that names the time zone, if the value depends on one. */
  timeZoneProps?: { id: string; children: string };
  /** Given once scripts run, unless the field is read-only, holds only a time, or `calendar` is false. */
  calendar?: CalendarState;
}

/** Local ISO text is stored as it is typed, and means the same in every zone. */
function dependsOnZone({ type, read }: DateKind): boolean {
  if (type !== "datetime-local") return false;
  const sample = read("2000-01-01T12:00");
  return sample instanceof Date || `${sample}`.endsWith("Z");
}

/** A day, a time of day, or both. A day is midnight UTC; a date-time is in the form's time zone. */
export function useDateInput(options: DateInputOptions): DateInputState {
  const { field, control, ref, type, valueAs, min, max, onValueChange, ...rest } = options;
  const { disabledDays, calendar: isCalendarWanted = true, ...input } = rest;
  const { name, value } = field;
  const inputRef = useInputRef(field, ref);
  const form = useFormMethods(control);
  const kind = useDateKind({ name, control }, value, { type, valueAs });
  const constraints = useNativeConstraints({ name, control });
  const { locale } = useSettings();
  const strings = useStrings(richFieldStrings);
  const hasScripts = useHasScripts();
  const zoneId = useId();
  const show = (held: unknown): string => showDate(held, kind.type, kind.timeZone);

  useLayoutEffect(() => {
    if (!Object.is(kind.typed, value)) form.setValue(name, kind.typed, { shouldDirty: true });
  });

  function change(next: unknown): void {
    field.onChange(next);
    onValueChange?.(show(next) ? (next as Date | string) : null);
  }

  // Moving between the input and its calendar is not leaving the field.
  const popup = useCalendarPopup(field.disabled, ({ relatedTarget }) => {
    if (relatedTarget !== inputRef.current) field.onBlur();
  });

  function pick(day: Date): void {
    const time = kind.type === "date" ? "" : `T${show(value).split("T")[1] ?? "00:00"}`;
    change(kind.read(formatDate(day, "date") + time));
    popup.close();
  }

  const dayShown = (held: unknown): Date | undefined => dayOf(show(held).split("T")[0], undefined);
  const limits = { min: dayShown(min) ?? kind.limits.min, max: dayShown(max) ?? kind.limits.max };
  const calendar: CalendarState = {
    ...popup.parts,
    ...offeredDays(limits, disabledDays, kind.timeZone),
    mode: "single",
    from: dayShown(value),
    pick,
    presets: [],
  };
  const hasCalendar = isCalendarWanted && hasScripts && kind.type !== "time" && !input.readOnly;

  const zoneName = (kind.timeZone ?? "UTC").replaceAll("_", " ");
  const timeZoneProps = dependsOnZone(kind)
    ? { id: zoneId, children: strings.inTimeZone(zoneName) }
    : undefined;
  // The schema's limits are days, which an input with a time cannot read.
  const schemaLimits = kind.type === "date" ? constraints : {};

  const inputProps = useNativeDate({
    inputRef,
    kind,
    value,
    onValue: change,
    own: {
      required: constraints.required,
      // Not on the server, whose Intl may use other words than the browser's.
      ...(hasScripts && answerProps([dateInWords(show(value), kind.type, locale)])),
      ...input,
      name,
      disabled: field.disabled,
      min: showLimit(min, kind.type, kind.timeZone) ?? schemaLimits.min,
      max: showLimit(max, kind.type, kind.timeZone) ?? schemaLimits.max,
      "aria-describedby": joinIds(timeZoneProps?.id, input["aria-describedby"]),
      onBlur: after(input.onBlur, (event) => {
        if (!popup.takesFocus(event)) field.onBlur();
      }),
    },
  });

  return { inputProps, timeZoneProps, calendar: hasCalendar ? calendar : undefined };
}

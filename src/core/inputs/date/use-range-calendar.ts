"use client";

import { useState } from "react";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { dayOf, someDay, type OfferedDays } from "./days";
import { useCalendarPopup, type CalendarState } from "./use-calendar-popup";

/** A range that one press chooses, such as "Last 7 days". */
export interface DateRangePreset {
  label: string;
  /** Its first day, as a `Date` or ISO text. */
  from: Date | string;
  /** Its last day. */
  to: Date | string;
}

export interface RangeCalendarOptions {
  from?: Date;
  to?: Date;
  days: OfferedDays;
  presets?: readonly DateRangePreset[];
  excludeDisabled?: boolean;
  disabled?: boolean;
  timeZone?: string;
  onRange: (from: Date, to: Date) => void;
}

/** Two picks make a range, in either order. The value changes only with the second. */
export function useRangeCalendar(options: RangeCalendarOptions): CalendarState {
  const { from, to, days, presets = [], excludeDisabled, timeZone, onRange } = options;
  const strings = useStrings(richFieldStrings);
  const { parts, close } = useCalendarPopup(options.disabled);
  const [firstPick, setFirstPick] = useState<Date>();
  if (firstPick && !parts.isOpen) setFirstPick(undefined);

  function isOffered(first: Date, last: Date): boolean {
    if (excludeDisabled) return !someDay(first, last, days.isDayDisabled);
    return !days.isDayDisabled(first) && !days.isDayDisabled(last);
  }

  function take(first: Date, last: Date): void {
    onRange(first, last);
    close();
  }

  function pick(day: Date): void {
    if (!firstPick) return setFirstPick(day);
    const [first, last] = day < firstPick ? [day, firstPick] : [firstPick, day];
    if (isOffered(first, last)) take(first, last);
    else setFirstPick(day);
  }

  function presetProps(preset: DateRangePreset): CalendarState["presets"][number] {
    const first = dayOf(preset.from, timeZone);
    const last = dayOf(preset.to, timeZone);
    const button = { type: "button", children: preset.label } as const;
    if (!first || !last || !isOffered(first, last)) return { ...button, disabled: true };
    const isChosen = +first === from?.getTime() && +last === to?.getTime();
    return { ...button, "aria-pressed": isChosen, onClick: () => take(first, last) };
  }

  return {
    ...parts,
    ...days,
    ...(firstPick ? { from: firstPick } : { from, to }),
    mode: "range",
    pick,
    prompt: firstPick ? strings.rangePickTo : strings.rangePickFrom,
    presets: parts.isOpen ? presets.map(presetProps) : [],
  };
}

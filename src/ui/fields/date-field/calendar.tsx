"use client";

import type { CalendarState } from "formstead/core";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import type { PropsBase } from "react-day-picker";
import { localeProps } from "./calendar-locale";
import { calendarParts, type DayPickerModule } from "./calendar-parts";

const YEARS_BACK = 120;
const YEARS_ON = 30;

/** DayPicker gives days in a class of its own. */
const plain = (day: Date): Date => new Date(+day);

/** The day that it is where the person is, as midnight UTC. */
function localToday(): Date {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

interface CalendarProps {
  calendar: CalendarState;
  library: DayPickerModule;
}

/** A month of days to pick from. */
export function Calendar({ calendar, library }: CalendarProps): ReactElement {
  const { DayPicker } = library;
  const components = useMemo(() => calendarParts(library), [library]);
  const { mode, from, to, min, max, locale, strings, isDayDisabled, pick } = calendar;
  const words = useMemo(() => localeProps({ locale, strings }), [locale, strings]);
  const [today] = useState(localToday);
  const [firstShown] = useState(from ?? today);
  const [pointed, setPointed] = useState<Date>();
  const [dir, setDir] = useState<string>();
  // DayPicker turns its arrows and arrow keys only if it is told the direction.
  const readDirection = useCallback((element: HTMLElement | null) => {
    if (element) setDir(getComputedStyle(element).direction);
  }, []);

  const years = [today.getUTCFullYear(), firstShown.getUTCFullYear()];
  // Date.UTC takes a year under 100 for one in the 1900s.
  const firstYear = Math.max(100, Math.min(years[0]! - YEARS_BACK, years[1]!));
  const lastYear = Math.max(years[0]! + YEARS_ON, years[1]!);
  const isPickingEnd = mode === "range" && !to;

  const shared: PropsBase = {
    ...words,
    dir,
    today,
    timeZone: "UTC",
    autoFocus: true,
    fixedWeeks: true,
    captionLayout: "dropdown",
    navLayout: "around",
    components,
    defaultMonth: firstShown,
    startMonth: min ?? new Date(Date.UTC(firstYear, 0)),
    endMonth: max ?? new Date(Date.UTC(lastYear, 11)),
    disabled: (day) => isDayDisabled(plain(day)),
    modifiers: { preview: (day) => isPickingEnd && isBetween(day, from, pointed) },
    onDayMouseEnter: setPointed,
    onDayFocus: setPointed,
  };
  const onSelect = (_selected: unknown, day: Date): void => pick(plain(day));

  return (
    <div data-slot="calendar" ref={readDirection}>
      {mode === "range" ? (
        <DayPicker {...shared} mode="range" selected={{ from, to }} onSelect={onSelect} />
      ) : (
        <DayPicker {...shared} mode="single" selected={from} onSelect={onSelect} />
      )}
    </div>
  );
}

function isBetween(day: Date, one?: Date, other?: Date): boolean {
  return !!one && !!other && +day >= Math.min(+one, +other) && +day <= Math.max(+one, +other);
}

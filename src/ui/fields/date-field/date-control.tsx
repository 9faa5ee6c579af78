"use client";

import { useDateInput, type DateInputOptions } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../../cn";
import { CalendarButton } from "./calendar-button";
import { DateInput } from "./date-input";

/** DateField's input, its calendar, and the time zone that it is read in. */
export function DateControl({ className, ...options }: DateInputOptions): ReactElement {
  const { inputProps, timeZoneProps, calendar } = useDateInput(options);

  return (
    <>
      <div data-slot="date-box" className="flex min-w-0">
        <DateInput
          {...inputProps}
          hasCalendar={!!calendar}
          className={cn(calendar && "supports-[-moz-appearance:none]:pe-1", className)}
        />
        {calendar && <CalendarButton calendar={calendar} isInInput />}
      </div>
      {timeZoneProps && (
        <p data-slot="time-zone" {...timeZoneProps} className="m-0 text-sm text-muted-foreground" />
      )}
    </>
  );
}

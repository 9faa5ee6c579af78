"use client";

import { cva } from "class-variance-authority";
import {
  useDateRangeField,
  useDateRangeInput,
  type DateRangeFieldProps,
  type DateRangeInputOptions,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormField } from "../../form";
import { FieldFrame } from "../field-frame";
import { CalendarButton } from "./calendar-button";
import { DateInput } from "./date-input";

export type { DateRangeFieldProps };

const endStyles = cva("w-auto flex-1", {
  variants: {
    // A browser keeps room for its own picker button, which only Firefox goes on showing.
    hasCalendar: {
      true: "min-w-[7.5em] supports-[-moz-appearance:none]:min-w-fit",
      false: "min-w-fit",
    },
  },
});

/** A first and a last day, typed or picked in one calendar. It holds `{ from, to }`. */
export function DateRangeField<Values extends FieldValues>(
  props: DateRangeFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, bind } = useDateRangeField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { groupProps, inputOptions } = bind(state);
        return (
          <FieldFrame {...frameProps} groupProps={groupProps}>
            <DateRangeControl {...inputOptions} />
          </FieldFrame>
        );
      }}
    />
  );
}

function DateRangeControl(options: DateRangeInputOptions): ReactElement {
  const { fromProps, toProps, calendar } = useDateRangeInput(options);

  return (
    <div data-slot="date-range" className="flex min-w-0 flex-wrap items-center gap-1.5">
      <DateInput
        {...fromProps}
        hasCalendar={!!calendar}
        className={endStyles({ hasCalendar: !!calendar })}
      />
      <span data-slot="date-range-dash" aria-hidden className="text-muted-foreground">
        –
      </span>
      <DateInput
        {...toProps}
        hasCalendar={!!calendar}
        className={endStyles({ hasCalendar: !!calendar })}
      />
      {calendar && <CalendarButton calendar={calendar} />}
    </div>
  );
}

import type { ComponentProps, ReactElement } from "react";
import type { CustomComponents } from "react-day-picker";
import { cn } from "../../cn";
import { Button } from "../../controls/button";
import { focusStyles, resetStyles } from "../../controls/control-styles";
import { LineIcon } from "../../controls/line-icon";

export type DayPickerModule = typeof import("./day-picker");

/** The elements of DayPicker, with our classes. */
export function calendarParts({
  Day,
  DayButton,
  Month,
  MonthCaption,
}: DayPickerModule): Partial<CustomComponents> {
  return {
    Month: (props) => (
      <Month
        data-slot="calendar-month"
        {...props}
        className="grid w-63 grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-y-1"
      />
    ),
    MonthCaption: (props) => (
      <MonthCaption data-slot="calendar-caption" {...props} className="relative" />
    ),
    DropdownNav: (props) => (
      <div data-slot="calendar-lists" {...props} className="flex justify-center gap-0.5" />
    ),
    Dropdown: ({ options, ...props }) => (
      <select
        data-slot="calendar-list"
        {...props}
        className={cn(
          resetStyles,
          focusStyles,
          "field-sizing-content h-8 min-w-0 cursor-pointer rounded-md border-0 bg-popover px-1 hover:bg-accent",
          "text-sm font-medium text-inherit pointer-coarse:text-base",
        )}
      >
        {options?.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
    ),
    PreviousMonthButton: monthButton,
    NextMonthButton: monthButton,
    Chevron: ({ orientation }) => (
      <LineIcon path={orientation === "left" ? "m10 4-4 4 4 4" : "m6 4 4 4-4 4"} />
    ),
    MonthGrid: (props) => (
      <table
        data-slot="calendar-grid"
        {...props}
        className="col-span-full w-full table-fixed border-separate border-spacing-x-0 border-spacing-y-0.5"
      />
    ),
    Weekday: (props) => (
      <th
        data-slot="calendar-weekday"
        {...props}
        className="h-6 p-0 text-center text-xs font-normal text-muted-foreground"
      />
    ),
    Day: (props) => {
      const {
        hidden,
        range_start: isStart,
        range_middle: isMiddle,
        range_end: isEnd,
        preview,
      } = props.modifiers;
      const isInRange = !hidden && (isStart || isMiddle || isEnd || preview);
      return (
        <Day
          data-slot="calendar-cell"
          {...props}
          className={cn(
            "h-9 p-0 first:rounded-s-md last:rounded-e-md",
            isInRange && "bg-accent text-accent-foreground",
            isStart && "rounded-s-md",
            isEnd && "rounded-e-md",
          )}
        />
      );
    },
    DayButton: (props) => {
      const { today, selected, range_middle: isMiddle } = props.modifiers;
      return (
        <DayButton
          data-slot="calendar-day"
          {...props}
          aria-current={today ? "date" : undefined}
          className={cn(
            resetStyles,
            focusStyles,
            "relative block size-9 cursor-pointer rounded-md border-0 p-0 text-sm tabular-nums focus-visible:z-1",
            "disabled:cursor-not-allowed disabled:line-through disabled:opacity-40 aria-disabled:line-through aria-disabled:opacity-40",
            today && "font-semibold underline decoration-2 underline-offset-4",
            selected && "forced-colors:border forced-colors:border-solid",
            selected && !isMiddle
              ? "bg-primary text-primary-foreground"
              : "bg-transparent text-inherit enabled:hover:bg-foreground/10",
          )}
        />
      );
    },
  };
}

function monthButton(props: ComponentProps<"button">): ReactElement {
  return (
    <Button
      data-slot="calendar-turn"
      {...props}
      variant="ghost"
      size="icon-sm"
      className="aria-disabled:opacity-40"
    />
  );
}

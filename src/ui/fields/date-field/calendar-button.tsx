"use client";

import type { CalendarState } from "formstead/core";
import { useEffect, useState, type ReactElement } from "react";
import { cn } from "../../cn";
import { Button } from "../../controls/button";
import { LineIcon } from "../../controls/line-icon";
import { Popup } from "../../controls/popup";
import { Calendar } from "./calendar";
import type { DayPickerModule } from "./calendar-parts";

export interface CalendarButtonProps {
  calendar: CalendarState;
  /** Lies over the end of the input before it, where it covers Firefox's own button. */
  isInInput?: boolean;
}

/** The button that opens a calendar, and the popup that holds it. */
export function CalendarButton({ calendar, isInInput }: CalendarButtonProps): ReactElement {
  const { isOpen, buttonProps, popupProps, presets, prompt } = calendar;

  return (
    <div
      data-slot="calendar-anchor"
      className={cn(
        "relative flex size-[var(--formstead-control-height,2.25rem)] shrink-0",
        isInInput && "-ms-[var(--formstead-control-height,2.25rem)] box-border p-0.75",
      )}
    >
      <Button
        data-slot="calendar-button"
        {...buttonProps}
        variant={isInInput ? "ghost" : "outline"}
        size="icon"
        className={cn(
          "size-full min-h-0 text-muted-foreground",
          isInInput &&
            "rounded-sm bg-background focus-visible:-outline-offset-2 disabled:opacity-100 disabled:*:opacity-50",
        )}
      >
        <LineIcon path="M2.5 3.5h11v10h-11zM2.5 6.75h11M5.5 2v2.5M10.5 2v2.5" />
      </Button>
      <Popup
        {...popupProps}
        className="max-w-[calc(100vw-1rem)] gap-2 overflow-y-auto p-3 outline-none"
      >
        {isOpen && <LazyCalendar calendar={calendar} />}
        {isOpen && prompt && (
          <p
            data-slot="calendar-prompt"
            aria-live="polite"
            className="m-0 text-center text-xs text-muted-foreground"
          >
            {prompt}
          </p>
        )}
        {presets.length > 0 && (
          <div
            data-slot="calendar-presets"
            className="flex w-0 min-w-full flex-wrap gap-1.5 border-0 border-t border-solid border-border pt-3"
          >
            {presets.map((preset) => (
              <Button
                key={preset.children}
                {...preset}
                variant="outline"
                size="sm"
                className="grow aria-pressed:border-primary aria-pressed:bg-accent"
              />
            ))}
          </div>
        )}
      </Popup>
    </div>
  );
}

/** The calendar's library is loaded when it is first opened. A failure is tried again at the next. */
function LazyCalendar({ calendar }: { calendar: CalendarState }): ReactElement {
  const [loaded, setLoaded] = useState<DayPickerModule | "failed">();
  useEffect(() => {
    import("./day-picker").then(setLoaded, () => setLoaded("failed"));
  }, []);

  if (typeof loaded === "object") return <Calendar calendar={calendar} library={loaded} />;
  return (
    <p
      data-slot="calendar-status"
      role="status"
      className="m-0 flex h-73 w-63 shrink-0 items-center justify-center text-center text-muted-foreground"
    >
      {loaded ? calendar.strings.calendarFailed : calendar.strings.calendarLoading}
    </p>
  );
}

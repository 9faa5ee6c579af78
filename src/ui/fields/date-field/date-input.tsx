import type { ComponentProps, ReactElement } from "react";
import { cn } from "../../cn";
import { Input } from "../../controls/input";

export interface DateInputProps extends ComponentProps<"input"> {
  /** Our calendar takes the place of the browser's own picker. */
  hasCalendar: boolean;
}

/** A native date or time input that looks like the text inputs around it. */
export function DateInput({ hasCalendar, className, ...props }: DateInputProps): ReactElement {
  return (
    <Input
      {...props}
      className={cn(
        // In a block, WebKit puts the text at the top, and an iPhone in the middle of the width.
        "grid items-center text-start [&::-webkit-date-and-time-value]:text-start",
        // On a right-to-left page Chromium keeps the text at the left, and WebKit writes 09:30 as 30:09.
        "rtl:text-right rtl:[&::-webkit-datetime-edit]:flex rtl:[&::-webkit-datetime-edit]:[direction:ltr] rtl:[&::-webkit-datetime-edit]:[justify-content:right]",
        // An empty date looks like a placeholder. Without scripts, nothing says when it is filled.
        "data-empty:not-focus:text-muted-foreground noscript:data-empty:not-focus:text-foreground",
        hasCalendar && "[&::-webkit-calendar-picker-indicator]:hidden",
        className,
      )}
    />
  );
}

"use client";

import { useRef, useState, type ComponentProps, type FocusEvent, type KeyboardEvent } from "react";
import { useSettings, useStrings } from "../../settings/provider";
import { richFieldStrings, type RichFieldStrings } from "../../strings/rich-field";
import { leaves } from "../support/dom";
import type { ButtonElementProps } from "../support/types";
import { usePopup } from "../support/use-popup";
import type { OfferedDays } from "./days";

type CalendarStrings = Pick<
  Required<RichFieldStrings>,
  Extract<keyof RichFieldStrings, `calendar${string}`>
>;

/** The parts of a calendar that depend on no value. */
interface CalendarParts {
  isOpen: boolean;
  /** For the button that opens it. */
  buttonProps: ButtonElementProps;
  /** For the element around the calendar. Put it and the button in an element of their own. */
  popupProps: ComponentProps<"div">;
  /** The provider's locale, in which to name months and days. */
  locale: string;
  /** The texts of a calendar, as the provider has them. */
  strings: CalendarStrings;
}

/** What it takes to draw a calendar with any library. Every day in it is midnight UTC. */
export interface CalendarState extends CalendarParts, OfferedDays {
  mode: "single" | "range";
  /** The chosen day, or the first of a range. */
  from?: Date;
  /** The last day of a range. */
  to?: Date;
  /** Call this with the day that the person picks. */
  pick: (day: Date) => void;
  /** Which end of a range is to be picked, for a live region that is seen. */
  prompt?: string;
  /** For a button for each of a range's presets. Its text is among the props. */
  presets: (ButtonElementProps & { children: string })[];
}

export interface CalendarPopup {
  parts: CalendarParts;
  /** Closes the calendar and gives the focus back to its button. */
  close: () => void;
  /** Whether a blur takes the focus to the button or the calendar. */
  takesFocus: (event: FocusEvent) => boolean;
}

/** Opens and closes a calendar. `onLeave` hears of the focus going from it to something else. */
export function useCalendarPopup(
  disabled: boolean | undefined,
  onLeave?: (event: FocusEvent) => void,
): CalendarPopup {
  const { locale } = useSettings();
  const strings = useStrings(richFieldStrings);
  const buttonRef = useRef<HTMLButtonElement>(null);
  const [isAsked, setAsked] = useState(false);
  const isOpen = isAsked && !disabled;
  const popupProps = usePopup("panel", isOpen, () => setAsked(false));
  const takesFocus = (event: FocusEvent): boolean =>
    !leaves(event, buttonRef.current, popupProps.ref.current);

  function close(): void {
    buttonRef.current?.focus();
    setAsked(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isOpen) return;
    // Enter on the list of months or years would submit the form.
    if (event.key === "Enter" && !(event.target as Element).matches("button")) {
      event.preventDefault();
    } else if (event.key === "Escape") {
      event.stopPropagation();
      close();
    }
  }

  function onBlur(event: FocusEvent): void {
    if (takesFocus(event)) return;
    setAsked(false);
    onLeave?.(event);
  }

  return {
    close,
    takesFocus,
    parts: {
      isOpen,
      locale,
      strings,
      buttonProps: {
        ref: buttonRef,
        type: "button",
        disabled,
        "aria-label": strings.calendarOpen,
        "aria-haspopup": "dialog",
        "aria-expanded": isOpen,
        // Safari gives a pressed button no focus, which would count as leaving.
        onMouseDown: (event) => event.preventDefault(),
        onClick(event) {
          event.currentTarget.focus();
          setAsked(!isOpen);
        },
        onKeyDown,
        onBlur,
      },
      popupProps: {
        ...popupProps,
        role: "dialog",
        "aria-label": strings.calendarName,
        tabIndex: -1,
        onKeyDown,
        onBlur,
      },
    },
  };
}

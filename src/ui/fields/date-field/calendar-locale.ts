import type { CalendarState } from "formstead/core";
import type { PropsBase } from "react-day-picker";

type WeekStart = NonNullable<PropsBase["weekStartsOn"]>;

interface LocaleWithWeek {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** For a browser whose `Intl` does not know: the larger regions whose week starts on these days. */
const SUNDAY_REGIONS = /^(US|CA|MX|BR|CO|PE|JP|KR|TW|HK|IN|ID|PH|TH|IL|SA|ZA|PT)$/;
const SATURDAY_REGIONS = /^(EG|IR|IQ|DZ|JO|KW|QA|SY|AF)$/;

function weekStartOf(tag: string): WeekStart {
  const locale = new Intl.Locale(tag).maximize() as Intl.Locale & LocaleWithWeek;
  const week = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (week) return (week.firstDay % 7) as WeekStart;
  if (SATURDAY_REGIONS.test(locale.region ?? "")) return 6;
  return SUNDAY_REGIONS.test(locale.region ?? "") ? 0 : 1;
}

/** DayPicker's words from `Intl` and the provider's strings, so that no locale has to be imported. */
export function localeProps({
  locale,
  strings,
}: Pick<CalendarState, "locale" | "strings">): Pick<
  PropsBase,
  "locale" | "weekStartsOn" | "formatters" | "labels"
> {
  function format(options: Intl.DateTimeFormatOptions): (day: Date) => string {
    // The grid is Gregorian, whichever calendar the locale prefers.
    const formatter = new Intl.DateTimeFormat(locale, {
      ...options,
      timeZone: "UTC",
      calendar: "gregory",
    });
    return (day) => formatter.format(+day);
  }
  const monthAndYear = format({ month: "long", year: "numeric" });
  const wholeDay = format({ dateStyle: "full" });
  const shortWeekday = format({ weekday: "short" });
  const narrowWeekday = format({ weekday: "narrow" });
  // One name that is too long for its column makes the whole row use letters.
  const week = [1, 2, 3, 4, 5, 6, 7].map((day) => new Date(Date.UTC(2024, 0, day)));
  const shortFits = week.every((day) => shortWeekday(day).length <= 4);
  // Not the date format, which writes 1 as 1日 or 1. in some languages.
  const number = new Intl.NumberFormat(locale);

  return {
    locale: { code: locale },
    weekStartsOn: weekStartOf(locale),
    formatters: {
      formatCaption: monthAndYear,
      formatMonthDropdown: format({ month: "long" }),
      formatYearDropdown: format({ year: "numeric" }),
      formatWeekdayName: shortFits ? shortWeekday : narrowWeekday,
      formatDay: (day) => number.format(new Date(+day).getUTCDate()),
    },
    labels: {
      labelGrid: monthAndYear,
      labelWeekday: format({ weekday: "long" }),
      labelDayButton: (day, { selected }) =>
        selected ? strings.calendarChosenDay(wholeDay(day)) : wholeDay(day),
      labelPrevious: () => strings.calendarPrevious,
      labelNext: () => strings.calendarNext,
      labelMonthDropdown: () => strings.calendarMonth,
      labelYearDropdown: () => strings.calendarYear,
    },
  };
}

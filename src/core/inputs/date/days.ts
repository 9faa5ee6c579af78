import { readDate } from "../../../schema/dates";
import type { Plan } from "../../../schema/plan";
import { rulesOf } from "../../../schema/rules";
import { showDate } from "./date-text";

const DAY = 86_400_000;

/** Days that cannot be picked: a test of each day, as midnight UTC, or a list of days and ranges. */
export type DisabledDays =
  | ((day: Date) => boolean)
  | readonly (Date | string | { from: Date | string; to: Date | string })[];

/** The days that a calendar offers. Each is midnight UTC. */
export interface OfferedDays {
  min?: Date;
  max?: Date;
  isDayDisabled: (day: Date) => boolean;
}

/** Midnight UTC of the day that a `Date` or ISO text shows as. */
export function dayOf(value: unknown, timeZone: string | undefined): Date | undefined {
  return readDate(showDate(value, "date", timeZone));
}

/** The first and last whole days that a `z.date()` accepts: `.min(new Date())` refuses today. */
export function schemaDays(plan: Plan | undefined): Pick<OfferedDays, "min" | "max"> {
  if (plan?.kind !== "date") return {};
  const { min, max } = rulesOf(plan);
  return {
    min: min === undefined ? undefined : new Date(Math.ceil(min / DAY) * DAY),
    max: max === undefined ? undefined : new Date(Math.floor(max / DAY) * DAY),
  };
}

export function offeredDays(
  { min, max }: Pick<OfferedDays, "min" | "max">,
  disabledDays: DisabledDays = [],
  timeZone?: string,
): OfferedDays {
  function isListed(day: Date): boolean {
    if (typeof disabledDays === "function") return disabledDays(day);
    return disabledDays.some((entry) => {
      const isRange = typeof entry === "object" && "from" in entry;
      const from = dayOf(isRange ? entry.from : entry, timeZone);
      const to = dayOf(isRange ? entry.to : entry, timeZone);
      return !!from && !!to && from <= day && day <= to;
    });
  }
  const isOutside = (day: Date): boolean => (!!min && day < min) || (!!max && day > max);
  return { min, max, isDayDisabled: (day) => isOutside(day) || isListed(day) };
}

/** Whether any day from `from` to `to` passes `test`. */
export function someDay(from: Date, to: Date, test: (day: Date) => boolean): boolean {
  for (let time = +from; time <= +to; time += DAY) if (test(new Date(time))) return true;
  return false;
}

import { formatDate, readDate } from "../../schema/dates";
import type { Plan } from "../../schema/plan";
import { rulesOf } from "../../schema/rules";

export type DateType = "date" | "time" | "datetime-local";

const TYPES: Record<string, DateType> = { date: "date", time: "time", datetime: "datetime-local" };
const DAY = 86_400_000;

/** The native input for a schema that says which it is: a `Date`, or one of `z.iso.*`. */
export function dateTypeOf(plan: Plan | undefined): DateType | undefined {
  return plan?.kind === "date" ? "date" : plan && TYPES[rulesOf(plan).format!];
}

/** What a native input shows for a `Date` or ISO text. The machine's own zone plays no part. */
export function showDate(value: unknown, type: DateType, timeZone?: string): string {
  if (type === "time") return /^\d\d:\d\d(:\d\d(\.\d{1,3})?)?/.exec(`${value}`)?.[0] ?? "";
  const date = value instanceof Date ? value : readDate(`${value}`, timeZone);
  if (!date) return "";
  // Midnight UTC is how a day is held. Any other moment falls on the day that the zone gives it.
  const isDay = type === "date" && +date % DAY === 0 && !/^\S+T\d/.test(`${value}`);
  const local = formatDate(date, "datetime-local", isDay ? undefined : timeZone);
  return type === "date" ? local.replace(/T.*/, "") : local;
}

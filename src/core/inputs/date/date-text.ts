import { formatDate, readDate } from "../../../schema/dates";
import { metaOf, type Plan } from "../../../schema/plan";
import { rulesOf } from "../../../schema/rules";

export type DateType = "date" | "time" | "datetime-local";

const TYPES: Record<string, DateType> = { date: "date", time: "time", datetime: "datetime-local" };
const DAY = 86_400_000;

/** The native input for a schema that says which it is: a `Date`, or one of `z.iso.*`. */
export function dateTypeOf(plan: Plan | undefined): DateType | undefined {
  if (plan?.kind !== "date") return plan && TYPES[rulesOf(plan).format!];
  // As the Prisma generator marks a column. A day would drop its time when the row is saved.
  return metaOf(plan).format === "date-time" ? "datetime-local" : "date";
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

/** A limit as a native input takes it. Text is already in that form. */
export function showLimit(
  limit: Date | string | number | undefined,
  type: DateType,
  timeZone?: string,
): string | number | undefined {
  if (!(limit instanceof Date)) return limit;
  // To the minute: the input counts its steps from `min`, and `new Date()` differs on the server.
  const text = showDate(limit, type === "time" ? "datetime-local" : type, timeZone);
  const toMinute = text.replace(/(T\d\d:\d\d).*/, "$1");
  return (type === "time" ? toMinute.split("T")[1] : toMinute) || undefined;
}

/** The text of a native input as the locale writes it for reading. */
export function dateInWords(text: string, type: DateType, locale: string): string {
  const date = readDate(type === "time" ? `2000-01-01T${text}` : text);
  if (!date) return "";
  const timeStyle = date.getUTCSeconds() ? "medium" : "short";
  return date.toLocaleString(locale, {
    timeZone: "UTC",
    calendar: "gregory",
    dateStyle: type === "time" ? undefined : "long",
    timeStyle: type === "date" ? undefined : timeStyle,
  });
}

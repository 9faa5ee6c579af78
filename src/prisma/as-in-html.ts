import { formatDate, readDate } from "../schema/dates";
import { childPlan } from "../schema/find";
import type { Plan } from "../schema/plan";
import { isGroup } from "../schema/values";
import { formatOf, rowOf } from "./shape";

const DAY = 86_400_000;
/** HTML has no way to write a NUL or half of a surrogate pair. */
const UNWRITABLE = /\0|\p{Surrogate}/gu;

function dateInputText(date: Date, hasTime: boolean, timeZone: string | undefined): string {
  // Midnight UTC is how a day is held. Any other moment falls on the day that the zone gives it.
  if (!hasTime && +date % DAY === 0) return formatDate(date, "date");
  const local = formatDate(date, "datetime-local", timeZone);
  return hasTime ? local : local.replace(/T.*/, "");
}

/**
 * What a page without scripts posts for a field's value. Its inputs hold less than form state
 * does: a local time, for one, does not say which of two repeated hours it is in.
 */
export function asInHtml(plan: Plan | undefined, value: unknown, timeZone?: string): unknown {
  if (!plan) return value;
  const member = (key: string, item: unknown): unknown =>
    asInHtml(childPlan(plan, key, value), item, timeZone);
  if (Array.isArray(value)) {
    // Checkboxes post in the order that they are drawn.
    const boxes = rowOf(plan).kind === "enum" && rowOf(plan).options;
    if (boxes) return boxes.filter((option) => value.includes(option));
    return value.map((item, index) => member(`${index}`, item));
  }
  if (isGroup(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, member(key, item)]));
  }
  const hasTime = /^date-?time$/.test(`${formatOf(plan)}`);
  const date = hasTime && typeof value === "string" ? readDate(value, timeZone) : value;
  if (date instanceof Date) return dateInputText(date, hasTime, timeZone);
  return typeof value === "string" ? value.replace(UNWRITABLE, "\ufffd") : value;
}

import { readDate } from "./dates";
import type { Plan } from "./plan";
import { checksOf } from "./zod";

/**
 * A native input posts `09:30` or `2026-03-10T09:30`, where `z.iso.*` may want seconds, or UTC.
 * This gives the spelling that the schema accepts. Any other text stays as it is.
 */
export function spellTime(text: string, plan: Plan, timeZone?: string): string {
  const pattern =
    /^(.{10}T)?\d\d:[\d:.]{2,9}$/.test(text) &&
    checksOf(plan.core).find(({ format }) => format?.endsWith("time"))?.pattern;
  if (!pattern) return text;
  const utc = readDate(text, timeZone)?.toJSON() ?? "";
  const spellings = ["", ":00", ":00.000", ".000"].map((end) => text + end);
  spellings.push(utc, utc.replace(".000", ""), utc.replace(":00.000", ""));
  return spellings.find((spelling) => pattern.test(spelling)) ?? text;
}

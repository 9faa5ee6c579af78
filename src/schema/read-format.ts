import type { Plan } from "./plan";
import { toAscii } from "./read-text";
import { rulesOf } from "./rules";

/** Spaces, and the invisible marks that come along when text is copied from a page or a phone. */
const PADDING = /[\s\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

/** The plan that gives a text its format: its own, or the one that it is piped into. */
export function formattedPlan(plan: Plan): Plan | undefined {
  if (plan.kind !== "string") return undefined;
  if (rulesOf(plan).format) return plan;
  return plan.piped.length ? formattedPlan(plan.piped[0]!) : undefined;
}

/** Whether a text must have a format, even if only at the far end of a transform. */
export function hasFormat(plan: Plan): boolean {
  return plan.kind === "string" && (!!rulesOf(plan).format || plan.piped.some(hasFormat));
}

function isPadding(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (code < 33 || code > 126) && PADDING.test(text[at]!);
}

export function isAllPadding(text: string): boolean {
  return !text || (isPadding(text, 0) && !trimPadding(text));
}

/** Without padding. A regular expression for the end would take quadratic time. */
export function trimPadding(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPadding(text, start)) start++;
  while (start < end && isPadding(text, end - 1)) end--;
  return text.slice(start, end);
}

/** Phone and account numbers are written in groups, which their formats do not allow. */
export function withoutGrouping(text: string, format?: string): string {
  if (text.length > 100) return text;
  if (format === "iban") return toAscii(text).replace(/[\s-]/g, "").toUpperCase();
  // In +44 (0)20, the zero is dialled only inside the country.
  return format === "e164" ? toAscii(text).replace(/\(0\)|[\s()./-]/g, "") : text;
}

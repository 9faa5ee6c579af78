import { readDate } from "./dates";
import type { TextReader, ValidateOptions } from "./options";
import type { Plan } from "./plan";
import { formattedPlan, hasFormat, trimPadding, withoutGrouping } from "./read-format";
import { readBigInt, readBoolean, readNumber, readOption, readString } from "./read-text";
import { rulesOf } from "./rules";
import { spellTime } from "./spell-time";
import { unreadable } from "./unreadable";

const YEAR_1000 = -30_610_224_000_000;

/** The app's own reader for this plan, if it gave one. */
export function customReader(plan: Plan, { coerce }: ValidateOptions): TextReader | undefined {
  if (!coerce) return undefined;
  const layer = coerce.schemas && plan.layers.find((schema) => coerce.schemas!.has(schema));
  return layer
    ? coerce.schemas!.get(layer)
    : coerce[plan.spell ? "string" : (plan.kind as "string")];
}

/**
 * Reads text that is not blank by the plan's type. If it is not of that type, the result is
 * `undefined`, or `unreadable` where there is more to say.
 */
export function readLeaf(plan: Plan, text: string, options: ValidateOptions): unknown {
  const custom = customReader(plan, options);
  if (custom) {
    try {
      return custom(readString(text));
    } catch {
      return undefined;
    }
  }
  if (plan.options) return readOption(text, plan.options);
  switch (plan.kind) {
    case "number":
      return readNumber(text);
    case "bigint":
      return readBigInt(text);
    case "boolean":
      // Beyond what a checkbox posts, `z.stringbool()` has its own list of words.
      return plan.spell && !/^(on|off)$/.test(text) ? text.trim() : readBoolean(text);
    case "date": {
      const date = readDate(text, options.timeZone);
      return date && hasShortYear(plan, text) ? unreadable("year") : date;
    }
    case "file":
      return undefined;
    default:
      return readText(plan, readString(text), options);
  }
}

function readText(plan: Plan, text: string, { timeZone }: ValidateOptions): unknown {
  if (!hasFormat(plan)) return text;
  const bare = trimPadding(text);
  const formatted = formattedPlan(plan);
  // A transform on the way to the format expects the text as it was spelt.
  if (!formatted) return bare;
  const { format } = rulesOf(formatted);
  const isMoment = format === "date" || format === "time" || format === "datetime";
  if (!isMoment) return withoutGrouping(bare, format);
  return hasShortYear(plan, bare) ? unreadable("year") : spellTime(bare, formatted, timeZone);
}

/** A native input takes 26 for the year 0026. Only a schema's `min` can say that this is meant. */
function hasShortYear(plan: Plan, text: string): boolean {
  const reachesBack = (each: Plan): boolean =>
    each.kind === "date" && rulesOf(each).min! < YEAR_1000;
  return /^\s*0\d{3}-/.test(text) && ![plan, ...plan.piped].some(reachesBack);
}

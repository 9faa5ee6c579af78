import { readDate } from "./dates";
import type { TextReader, ValidateOptions } from "./options";
import type { Plan } from "./plan";
import { readBigInt, readBoolean, readNumber, readOption, readString } from "./read-text";
import { spellTime } from "./spell-time";

/** The app's own reader for this plan, if it gave one. */
export function customReader(plan: Plan, { coerce }: ValidateOptions): TextReader | undefined {
  if (!coerce) return undefined;
  const layer = coerce.schemas && plan.layers.find((schema) => coerce.schemas!.has(schema));
  return layer ? coerce.schemas!.get(layer) : coerce[plan.kind as "string"];
}

/** Reads text that is not blank by the plan's type; `undefined` if it is not of that type. */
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
      return readBoolean(text);
    case "date":
      return readDate(text, options.timeZone);
    case "file":
      return undefined;
    default:
      return spellTime(readString(text), plan, options.timeZone);
  }
}

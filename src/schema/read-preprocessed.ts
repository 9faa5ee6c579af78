import { childPlan } from "./find";
import { Unprocessed } from "./hand-over";
import { mayBeBlank, planOf, type Plan } from "./plan";
import { readString } from "./read-text";
import { readBlank, type Reading, type ReadValue } from "./reading";
import { STORED_KEY } from "./stored-secret";
import { andThen, countEntered, isGroup, itemsOf, joinName, toPosted } from "./values";

/** A `z.preprocess` function gets the posted text, and what it returns is read in its turn. */
export function readPreprocessed(
  plan: Plan,
  value: unknown,
  name: string,
  reading: Reading,
  readValue: ReadValue,
): unknown {
  const text = toPosted(value);
  // `z.preprocess(…).optional()` takes a blank before the function could see it.
  if (!text && mayBeBlank(plan.outerBlanks!)) {
    const isPosted = text === "" && plan.kind !== "file";
    const blank = readBlank(plan, isPosted);
    if (blank === readBlank(plan.outerBlanks!, isPosted)) return blank;
  }
  const entered = countEntered(value);
  reading.filled += entered;
  reading.used += entered;

  const { origin, options } = reading;
  const stillLocalized = new Set<string>();
  const posted = origin ? value : asFunctionInput(plan, value, name, reading, stillLocalized);
  const numberReaders = stillLocalized.size
    ? (each: string) => (stillLocalized.has(each) ? options.numberReaders!(each) : undefined)
    : undefined;

  function readResult(result: unknown): unknown {
    // Text that has become a group or a list was JSON, or something like it.
    const wasParsed = typeof posted === "string" && (isGroup(result) || Array.isArray(result));
    if (wasParsed) reading.guard?.beforeJson(result);
    const next: Reading = {
      ...reading,
      origin: wasParsed ? "json" : (origin ?? "function"),
      options: { ...options, numberReaders },
    };
    const read = readValue(planOf(plan.preprocessed!), result, name, next);
    reading.misses = next.misses;
    return read;
  }

  return new Unprocessed((preprocess, refuse) => {
    let result: unknown;
    try {
      result = preprocess(posted);
    } catch (error) {
      // `JSON.parse` throws on a slip of the keyboard, and `text.split` on a field left out.
      if (!text) result = posted;
      else if (error instanceof SyntaxError) return refuse(posted);
      else throw error;
    }
    return andThen(result, readResult);
  });
}

/**
 * The same text whether scripts are on or off: a number in its neutral form, and nothing for an
 * unticked box. The names of numbers that their locale cannot read go in `stillLocalized`.
 */
function asFunctionInput(
  plan: Plan | undefined,
  value: unknown,
  name: string,
  reading: Reading,
  stillLocalized: Set<string>,
): unknown {
  const child = (member: unknown, key: string | number): unknown =>
    asFunctionInput(
      plan && childPlan(plan, `${key}`, value),
      member,
      joinName(name, key),
      reading,
      stillLocalized,
    );
  if (isGroup(value)) {
    const members = Object.entries(value).map(([key, member]) => [key, child(member, key)]);
    return Object.fromEntries(
      members.filter(([key, read]) => key !== STORED_KEY && read !== undefined),
    );
  }
  const rows = itemsOf(value);
  if (rows && plan?.kind !== "boolean") return rows.map(child);

  // A checkbox may have a hidden "off" before it.
  const text = toPosted(rows ? rows.at(-1) : value);
  if (plan?.kind === "boolean" && text === "off" && !mayBeBlank(plan)) return undefined;
  const isTypedNumber = plan?.kind === "number" && typeof value === "string" && value;
  const localized = isTypedNumber && reading.options.numberReaders?.(name);
  if (!localized) return typeof text === "string" ? readString(text) : text;
  const number = localized(value);
  if (number === undefined) stillLocalized.add(name);
  return `${number ?? value}`;
}

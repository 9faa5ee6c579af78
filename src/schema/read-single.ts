import { mayBeBlank, type Plan } from "./plan";
import { readLeaf } from "./read-leaf";
import { readBoolean } from "./read-text";
import { readBlank, type Reading } from "./reading";
import { itemsOf, toPosted } from "./values";

/** Reads a field that holds one value. Of a repeated name, the last counts. */
export function readSingle(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const { kind } = plan;
  let text = value;
  if (typeof value !== "string") {
    if (kind === "unknown" && toPosted(value)) {
      reading.filled++;
      return value;
    }
    const repeated = itemsOf(value);
    if (repeated) return readSingle(plan, repeated.at(-1), name, reading);
    text = toPosted(value);
  }

  if (text === undefined || (typeof text === "string" && !(isText(plan) ? text : text.trim()))) {
    if (kind === "boolean" && text === undefined && !plan.optional && !plan.nullable) {
      if (plan.options?.includes(false) === false) reading.misses++;
      return false;
    }
    if (!mayBeBlank(plan) && kind !== "unknown") reading.misses++;
    // A file input with nothing chosen is absent, however the form holds it: null would delete.
    return readBlank(plan, text !== undefined && kind !== "file");
  }

  let result: unknown = kind === "file" && text instanceof Blob ? text : undefined;
  if (typeof text === "string") {
    const localized = kind === "number" && text === value && reading.options.numberReaders?.(name);
    result = localized ? localized(text) : readLeaf(plan, text, reading.options);
    // Boxed, so that the message does not advise a decimal point where the locale has a comma.
    if (localized && result === undefined) text = { localized: text };
  }
  if (result === undefined) reading.misses++;
  if (kind === "boolean" && typeof text === "string" && readBoolean(text) === false)
    reading.implied++;
  else reading.filled++;
  return result === undefined ? text : result;
}

function isText({ kind }: Plan): boolean {
  return kind === "string" || kind === "enum" || kind === "unknown";
}

import { withAcceptedType } from "./file-types";
import { mayBeBlank, type Plan } from "./plan";
import { hasFormat, isAllPadding } from "./read-format";
import { readLeaf } from "./read-leaf";
import { readBoolean } from "./read-text";
import { readBlank, type Reading } from "./reading";
import { keepsEmpty, rulesOf } from "./rules";
import { causeOf, unreadable } from "./unreadable";
import { countEntered, itemsOf, toPosted } from "./values";
import { definitionOf } from "./zod";

/** Reads a field that holds one value. Of a repeated name, the last counts. */
export function readSingle(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const { kind } = plan;
  if (reading.origin && definitionOf(plan.core).coerce) value = coerceTyped(plan, value);
  const isText = typeof value === "string";
  if (!isText && keepsItsType(plan, value, reading)) {
    const fits = plan.options?.includes(value as string) ?? typeof value === kind;
    if (!fits && kind !== "unknown" && value !== null) reading.misses++;
    if (value === false || value === null) reading.implied++;
    else reading.filled++;
    reading.used += countEntered(value);
    return value;
  }
  const repeated = !isText && itemsOf(value);
  if (repeated) return readSingle(plan, repeated.at(-1), name, reading);

  const posted = isText ? value : toPosted(value);
  if (posted && posted !== "off") reading.used++;
  if (posted === undefined) return readAbsent(plan, reading);
  if (typeof posted !== "string") return readFile(plan, posted, reading);
  if (isBlank(plan, posted)) {
    const isData = kind === "unknown" && reading.origin === "json";
    if (isData || keepsEmpty(plan, reading.options)) return "";
    if (!mayBeBlank(plan) && kind !== "unknown") reading.misses++;
    // A file input with nothing chosen is absent, however the form holds it: null would delete.
    return readBlank(plan, kind !== "file");
  }

  const localized = kind === "number" && isText && reading.options.numberReaders?.(name);
  // The general message would advise a decimal point, where the locale may have a comma.
  const result = localized
    ? (localized(posted) ?? unreadable(/\d[.,]\d/.test(posted) ? "numberSeparators" : "number"))
    : readLeaf(plan, posted, reading.options);
  if (result === undefined || (typeof result === "object" && causeOf(result))) reading.misses++;
  if (kind === "boolean" && result !== true && readBoolean(posted) === false) reading.implied++;
  else reading.filled++;
  if (plan.spell && typeof result === "boolean") return plan.spell(result);
  return result === undefined ? posted : result;
}

/** What `z.coerce` makes of the typed values whose posted text would mean something else. */
function coerceTyped({ kind }: Plan, value: unknown): unknown {
  if (kind === "date" && typeof value === "number") return new Date(value);
  return kind === "string" && typeof value === "boolean" ? `${value}` : value;
}

/** Whether a value that is not text goes to the schema as it is, and not by way of its text. */
function keepsItsType(plan: Plan, value: unknown, { origin }: Reading): boolean {
  const { kind } = plan;
  if (kind === "unknown") {
    const isData = origin === "json" || (!!origin && value === null);
    return isData ? value !== undefined : !!toPosted(value);
  }
  if (!origin || value === undefined) return false;
  if (value === null) return plan.nullable;
  // JSON has no bigint, and a date or a file has rules of ours to pass.
  const isConverted =
    value instanceof Blob ||
    (origin === "function" && Array.isArray(value)) ||
    (kind === "date" && value instanceof Date) ||
    (kind === "bigint" && Number.isSafeInteger(value));
  return !isConverted && !plan.spell && !definitionOf(plan.core).coerce;
}

function readAbsent(plan: Plan, reading: Reading): unknown {
  // JSON has no checkboxes, so there a missing boolean asks for its default.
  const wantsDefault = reading.origin === "json" && plan.getDefault;
  if (plan.kind === "boolean" && !plan.optional && !plan.nullable && !wantsDefault) {
    if (plan.options?.includes(false) === false) reading.misses++;
    return plan.spell ? plan.spell(false) : false;
  }
  if (!mayBeBlank(plan) && plan.kind !== "unknown") reading.misses++;
  return readBlank(plan, false);
}

function readFile(plan: Plan, file: unknown, reading: Reading): unknown {
  reading.filled++;
  if (plan.kind !== "file" || !(file instanceof Blob)) reading.misses++;
  const { mime } = rulesOf(plan);
  return mime && file instanceof File ? withAcceptedType(file, mime) : file;
}

/** Spaces are an answer in plain text, and none in a number, a date or a format. */
function isBlank(plan: Plan, text: string): boolean {
  if (!isAllPadding(text)) return false;
  const isPlainText = /string|enum|unknown/.test(plan.kind) && !hasFormat(plan);
  return !text || !isPlainText;
}

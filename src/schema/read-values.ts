import { safeParse } from "zod/v4/core";
import { childPlan, chosenBranch } from "./find";
import type { ValidateOptions } from "./options";
import { childrenOf, hasFields, isList, mayBeBlank, planOf, type Plan } from "./plan";
import { customReader, readLeaf } from "./read-leaf";
import { runnableOf, Unprocessed } from "./runnable";
import { asPosted, isGroup, itemsOf, joinName, own, toPosted, type Values } from "./values";
import { definitionOf } from "./zod";

/** One walk over a form's values. The counts tell a parent what its children held. */
export interface Reading {
  options: ValidateOptions;
  /** Values that somebody entered. */
  filled: number;
  /** Values that an untouched form can hold too: `false`, and rows. */
  implied: number;
  /** Values that are missing or not of their type. */
  misses: number;
  /** Keep the keys that an object does not list, for the other side of an intersection. */
  keepsUnknown?: boolean;
  /** Called with `misses` after each row, so that the server can stop early. */
  afterRow?: (misses: number) => void;
}

export function startReading(options: ValidateOptions): Reading {
  return { options, filled: 0, implied: 0, misses: 0 };
}

/**
 * Turns posted text, or form state, into the schema's input. A typed value goes by way of the text
 * that it would post, which is what makes the browser's verdict the server's. What cannot be read
 * is passed on for Zod to refuse, beside every other field's errors.
 */
export function readValue(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  if (plan.preprocessed && !(mayBeBlank(plan) && (value ?? "") === "")) {
    if (value) reading.filled++;
    const after = planOf(plan.preprocessed);
    return new Unprocessed(asPosted(value), (result) => readValue(after, result, name, reading));
  }
  if (value && typeof value === "string" && customReader(plan, reading.options)) {
    return readSingle(plan, value, name, reading);
  }
  return plan.branches || hasFields(plan) || isList(plan)
    ? readContainer(plan, value, name, reading)
    : readSingle(plan, value, name, reading);
}

function readBlank(plan: Plan, posted: boolean): unknown {
  if (plan.nullable && (posted || !plan.optional)) return null;
  return plan.emptyText && (posted || !plan.optional) && !plan.getDefault ? "" : undefined;
}

function readSingle(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const { kind } = plan;
  let text = value;
  if (typeof value !== "string") {
    if (kind === "unknown" && value != null) return (reading.filled++, value);
    const repeated = itemsOf(value);
    if (repeated) return readSingle(plan, repeated.at(-1), name, reading);
    text = toPosted(value);
  }

  if (text === undefined || (typeof text === "string" && !(isText(plan) ? text : text.trim()))) {
    if (kind === "boolean" && text === undefined && !plan.optional && !plan.nullable) {
      if (plan.options?.includes(false) === false) reading.misses++;
      return false;
    }
    if (!mayBeBlank(plan)) reading.misses++;
    return readBlank(plan, text !== undefined);
  }

  let result: unknown = kind === "file" && text instanceof Blob ? text : undefined;
  if (typeof text === "string") {
    const localized = kind === "number" && text === value && reading.options.numberReaders?.(name);
    result = localized ? localized(text) : readLeaf(plan, text, reading.options);
    // Boxed, so that the message does not advise a decimal point where the locale has a comma.
    if (localized && result === undefined) text = { localized: text };
  }
  if (result === undefined) reading.misses++;
  if (kind === "boolean" && (result === false || /^(off|false|0|no)$/i.test(text as string))) {
    reading.implied++;
  } else reading.filled++;
  return result === undefined ? text : result;
}

function isText({ kind }: Plan): boolean {
  return kind === "string" || kind === "enum" || kind === "unknown";
}

function readContainer(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const blank = value === null || value === "";
  const mayVanish = mayBeBlank(plan);
  if (mayVanish && (blank || (value === undefined && !plan.getDefault))) {
    return readBlank(plan, blank);
  }
  const { filled, implied, misses } = reading;
  const read = plan.branches ? readBranches : isList(plan) ? readList : readGroup;
  const result = read(plan, value, name, reading);

  // Unticked boxes and empty rows are an answer only when they make a complete one.
  const untouched =
    reading.filled === filled &&
    (reading.implied === implied || (reading.misses > misses && plan.kind !== "array"));
  // Unticking every box must not bring a list's default back.
  const keepsEmpty = plan.kind === "array" && !plan.optional && !plan.nullable;
  if (!mayVanish || !untouched || keepsEmpty || result === false) return result;
  reading.misses = misses;
  return readBlank(plan, false);
}

function readList(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const { fields, item } = childrenOf(plan);
  const rows = itemsOf(value) ?? (toPosted(value) ? [value] : []);
  const result: unknown[] = [];
  for (let index = 0; index < Math.max(rows.length, fields.size); index++) {
    const row = (fields.size && fields.get(`${index}`)) || item;
    const rowName = reading.options.numberReaders ? joinName(name, index) : name;
    result.push(row ? readValue(row, rows[index], rowName, reading) : rows[index]);
    reading.afterRow?.(reading.misses);
  }
  if (!fields.size) reading.implied += rows.length;
  while (result.length > rows.length && result.at(-1) === undefined) {
    if (!fields.get(`${result.length - 1}`)!.optional) break;
    result.pop();
  }
  return definitionOf(plan.core).type === "set" ? new Set(result) : result;
}

function readGroup(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  if (value instanceof Map) value = Object.fromEntries(value);
  if (typeof value !== "object" && toPosted(value)) {
    return (reading.filled++, reading.misses++, toPosted(value));
  }
  const { fields, item } = childrenOf(plan);
  const named = reading.options.numberReaders;
  const result: Values = {};
  for (const [key, field] of fields) {
    const read = readValue(field, own(value, key), named ? joinName(name, key) : name, reading);
    // Zod would find `constructor` on the prototype if the key were left out.
    if (key !== "__proto__" && (!isLeftOut(field, read) || key in result)) result[key] = read;
  }
  if (item || reading.keepsUnknown) {
    for (const [key, extra] of Object.entries(value ?? {})) {
      if (fields.has(key) || key === "__proto__" || !isPosted(extra)) continue;
      const passes = !item || (reading.keepsUnknown && item.kind === "unknown");
      result[key] = passes ? extra : readValue(item, extra, joinName(name, key), reading);
    }
  }
  const { type, keyType } = definitionOf(plan.core);
  if (type !== "map") return result;
  const readKey = (key: string): unknown => readLeaf(planOf(keyType!), key, {}) ?? key;
  return new Map(Object.entries(result).map(([key, entry]) => [readKey(key), entry]));
}

/** Zod skips the checks of a key that is left out, so only one with no checks can be. */
export function isLeftOut(plan: Plan, value: unknown): boolean {
  return value === undefined && plan.optional && !plan.guarded;
}

function isPosted(value: unknown): boolean {
  if (isGroup(value)) return Object.values(value).some(isPosted);
  return itemsOf(value)?.length !== 0 && toPosted(value) !== undefined;
}

function readBranches(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const branches = plan.branches!;
  if (plan.kind === "intersection") {
    const { keepsUnknown } = reading;
    reading.keepsUnknown = true;
    const result = branches.reduce((read, side) => readValue(side, read, name, reading), value);
    reading.keepsUnknown = keepsUnknown;
    return result;
  }

  const key = plan.discriminator;
  if (key) {
    const branch = chosenBranch(plan, value);
    if (branch) return readValue(branch, value, name, reading);
    const tag = readValue(childPlan(plan, key)!, own(value, key), name, reading);
    return { ...(isGroup(value) && value), [key]: tag };
  }

  // Each branch reads the text its own way. The first to accept its reading wins, else the nearest.
  let best: [value: unknown, counts: Reading] | undefined;
  for (const branch of branches) {
    const trial = { ...reading };
    const read = readValue(branch, value, name, trial);
    const { schema, callsApp } = runnableOf(branch.schema);
    const fits = callsApp ? trial.misses === reading.misses : safeParse(schema, read).success;
    if (fits || !best || trial.misses < best[1].misses) best = [read, trial];
    if (fits) break;
  }
  Object.assign(reading, best?.[1]);
  return best?.[0];
}

import { childrenOf, hasFields, isList, mayBeBlank, planOf, type Plan } from "./plan";
import { fitsAsItIs, readBranches } from "./read-branches";
import { customReader, readLeaf } from "./read-leaf";
import { readPreprocessed } from "./read-preprocessed";
import { readSingle } from "./read-single";
import { isLeftOut, keepsStored, readBlank, type Reading } from "./reading";
import { keepsEmpty, rulesOf } from "./rules";
import { CLEAR_TEXT, keepsIfBlank, STORED_KEY } from "./stored-secret";
import { countEntered, isGroup, itemsOf, joinName, own, toPosted, type Values } from "./values";
import { definitionOf, isPartialRecord } from "./zod";

/**
 * Turns posted text, or form state, into the schema's input. A typed value goes by way of the text
 * that it would post, which is what makes the browser's verdict the server's. What cannot be read
 * is passed on for Zod to refuse, beside every other field's errors.
 */
export function readValue(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  if (plan.optional) {
    if (keepsStored(plan, value, reading)) return undefined;
    if (value === CLEAR_TEXT && keepsIfBlank(plan)) {
      reading.filled++;
      return readBlank(plan, true);
    }
  }
  if (plan.preprocessed) return readPreprocessed(plan, value, name, reading, readValue);
  const isContainer = plan.branches || hasFields(plan) || isList(plan);
  if (!isContainer || (value && typeof value === "string" && customReader(plan, reading.options))) {
    return readSingle(plan, value, name, reading);
  }
  if (reading.origin === "json" && fitsAsItIs(plan, value, reading)) {
    reading.filled++;
    reading.used += countEntered(value);
    return value;
  }
  return readContainer(plan, value, name, reading);
}

function readContainer(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const blank = value === null || value === "";
  const isJson = reading.origin === "json";
  const mayVanish = mayBeBlank(plan);
  if (value === "" && plan.branches?.some((branch) => keepsEmpty(branch, reading.options)))
    return "";
  if (mayVanish && (blank || (value === undefined && (isJson || !plan.getDefault)))) {
    return readBlank(plan, blank);
  }
  const { filled, implied, misses, missing } = reading;
  // Nothing is used up by filling a container in, or by making a list of one value.
  if (blank || value === undefined || (isList(plan) && !itemsOf(value))) {
    if (missing.includes(plan.core) || missing.length > 16) return void reading.misses++;
    reading.missing = [...missing, plan.core];
  }
  const read = plan.branches ? readBranches : isList(plan) ? readList : readGroup;
  const result = read(plan, value, name, reading, readValue);
  reading.missing = missing;
  // Somebody wrote this `{}` or `[]`, where a form draws its blank fields whether wanted or not.
  if (isJson && reading.misses === misses) return result;

  // Unticked boxes and empty rows are an answer only when they make a complete one.
  const untouched =
    reading.filled === filled &&
    (reading.implied === implied || (reading.misses > misses && plan.kind !== "array"));
  if (!mayVanish || !untouched || result === false || staysEmpty(plan, value)) return result;
  reading.misses = misses;
  return readBlank(plan, false);
}

/** A list that was emptied is not its default. Nor is it missing, unless empty would be an error. */
function staysEmpty(plan: Plan, value: unknown): boolean {
  if (plan.kind !== "array") return false;
  if (!plan.optional && !plan.nullable) return true;
  if (plan.optional && childrenOf(plan).item!.kind === "file") return false;
  return (Array.isArray(value) || value instanceof Set) && !rulesOf(plan).min;
}

function readList(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const { fields, item } = childrenOf(plan);
  const rows = itemsOf(value) ?? (toPosted(value) ? [value] : []);
  const result: unknown[] = [];
  for (let index = 0; index < Math.max(rows.length, fields.size); index++) {
    const row = (fields.size && fields.get(`${index}`)) || item;
    const rowName = reading.options.numberReaders ? joinName(name, index) : name;
    result.push(row ? readValue(row, rows[index], rowName, reading) : rows[index]);
    reading.guard?.afterRow(reading.misses);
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
  const isJsonList = reading.origin === "json" && Array.isArray(value);
  if (isJsonList || (typeof value !== "object" && toPosted(value))) {
    reading.filled++;
    reading.misses++;
    return toPosted(value);
  }
  const { fields, item } = childrenOf(plan);
  const def = definitionOf(plan.core);
  const { type, keyType } = def;
  const named = reading.options.numberReaders;
  // With no prototype V8 makes it a hash table at once, which is far quicker for many fields.
  const result = (fields.size > 50 ? Object.create(null) : {}) as Values;
  fields.forEach((field, key) => {
    const posted = own(value, key);
    const read = readValue(field, posted, named ? joinName(name, key) : name, reading);
    // Zod would find a field called `constructor` on the prototype.
    if (!isLeftOut(field, posted, read, reading)) result[key] = read;
    else if (key in result) Object.setPrototypeOf(result, null);
  });
  if (item || reading.keepsUnknown) {
    const { used } = reading;
    for (const [key, extra] of Object.entries(value ?? {})) {
      if (fields.has(key) || key === "__proto__" || key === STORED_KEY) continue;
      if (!item || (reading.keepsUnknown && item.kind === "unknown")) result[key] = extra;
      else if (isPosted(extra) || reading.origin === "json") {
        result[key] = readValue(item, extra, joinName(name, key), reading);
        if (result[key] === undefined && isPartialRecord(def)) delete result[key];
      }
    }
    // A loose or strict object sees these names, but has no field for them.
    if (type === "object" && item?.kind === "unknown") reading.used = used;
  }
  if (type !== "map") return result;
  const readKey = (key: string): unknown => readLeaf(planOf(keyType!), key, {}) ?? key;
  return new Map(Object.entries(result).map(([key, entry]) => [readKey(key), entry]));
}

function isPosted(value: unknown): boolean {
  return isGroup(value) ? Object.values(value).some(isPosted) : toPosted(value) !== undefined;
}

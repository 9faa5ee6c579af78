import { blankRow } from "../schema/blank";
import { plansAlong } from "../schema/find";
import { isList, type Plan } from "../schema/plan";
import { rulesOf } from "../schema/rules";
import { asPosted, isGroup, own, splitName, toName, type Values } from "../schema/values";
import type { Schema } from "../schema/zod";
import { applyIntent, type ListIntent } from "../wire/intents";
import { MAX_NAME_LENGTH, Refusal, type Limits } from "../wire/limits";
import { checkSize } from "./check-size";

/**
 * Checks a list intent against the schema and the posted values, and gives the edit to make.
 * One that would take the list past its own minimum or maximum changes nothing.
 */
export function prepareListEdit(
  schema: Schema,
  posted: Values,
  intent: ListIntent,
  limits: Limits,
): (values: Values) => Values {
  const keys = splitName(intent.name.slice(0, MAX_NAME_LENGTH + 1));
  if (intent.name.length > MAX_NAME_LENGTH || keys.includes("__proto__")) {
    throw new Refusal("malformed");
  }
  if (keys.length >= limits.depth) throw new Refusal("depth");
  const name = toName(keys);
  const plans = plansAlong(schema, name, posted) ?? [];
  const list = plans.at(-1);
  if (!name || list?.kind !== "array") throw new Refusal("malformed");

  const places = intent.type === "move" ? [intent.from, intent.to] : [intent.index ?? 0];
  const outerPlaces = keys.filter((_, at) => isList(plans[at]!)).map(Number);
  if (Math.max(...places, ...outerPlaces) >= limits.listItems) throw new Refusal("listItems");
  const held = keys.reduce(own, posted);
  // A button in a row, or in a row's own list, shows that the row is there even if it posts nothing.
  const shown =
    intent.type === "move" ? intent.from + 1 : intent.type === "insert" ? 0 : intent.index + 1;
  const length = Math.max(rowsOf(held).length, shown);
  const { min = 0, max = Infinity } = rulesOf(list);
  const refused =
    (intent.type === "insert" && length >= max) || (intent.type === "remove" && length <= min);
  if (intent.type === "insert" && !refused && length >= limits.listItems) {
    throw new Refusal("listItems");
  }

  const edit = { ...intent, name };
  if (edit.type === "insert" || edit.type === "replace") {
    checkSize(edit.value, limits, keys.length + 1);
    edit.value = asPosted(blankRow(schema, name, posted, edit.value));
  }
  return (values) => {
    const whole = withRows(plans, values, keys, length) as Values;
    return refused ? whole : applyIntent(whole, edit);
  };
}

function rowsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value && !isGroup(value) ? [value] : [];
}

/** A copy of `value` in which each list on the way is a real one, and holds the row that is named. */
function withRows(plans: Plan[], value: unknown, keys: string[], length: number): unknown {
  const [key, ...rest] = keys;
  const child = (member: unknown): unknown => withRows(plans.slice(1), member, rest, length);
  if (key !== undefined && !isList(plans[0]!)) {
    return { ...(isGroup(value) && value), [key]: child(own(value, key)) };
  }
  const rows = rowsOf(value);
  const least = key === undefined ? length : +key + 1;
  return Array.from({ length: Math.max(rows.length, least) }, (_, index) =>
    index === Number(key) ? child(rows[index]) : rows[index],
  );
}

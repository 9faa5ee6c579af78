import { get, type FieldValues } from "react-hook-form";
import { planAt } from "../../schema/find";
import { isIndex, own, splitName } from "../../schema/values";
import type { Schema } from "../../schema/zod";
import { groupByName } from "../hook-form/names";
import { valuesOf } from "./dom";
import type { FieldRegistry } from "./registry";

/** A copy of `values` with one of them replaced, or removed if it is `undefined`. */
export function withValue(values: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && own(values, key) === undefined) return values;
  const isList = values ? Array.isArray(values) : isIndex(key);
  const copy = Object.assign(isList ? [] : {}, values) as Record<string, unknown>;
  copy[key] = withValue(own(values, key), rest, value);
  if (copy[key] === undefined) delete copy[key];
  return copy;
}

/** The form's state without its hidden branches. */
function withoutOmitted(fields: FieldRegistry, values: FieldValues): FieldValues {
  let result: unknown = values;
  for (const name of fields.omittedNames()) result = withValue(result, splitName(name), undefined);
  return result as FieldValues;
}

/**
 * The state as it is sent. React Hook Form holds `false` for an unticked box from `register`, even
 * one whose value is text. Sent as "off", that would pass for an answer.
 */
export function sentState(
  fields: FieldRegistry,
  schema: Schema | undefined,
  state: FieldValues,
): FieldValues {
  let result: unknown = withoutOmitted(fields, state);
  for (const name of fields.registrations?.names ?? []) {
    const isBox = fields.registrations?.inputOf(name)?.matches?.("[type=checkbox][value]");
    if (!isBox || get(state, name) !== false) continue;
    const kind = schema && planAt(schema, name, state)?.kind;
    if (kind === "string" || kind === "enum" || kind === "number") {
      result = withValue(result, splitName(name), undefined);
    }
  }
  return result as FieldValues;
}

/**
 * The values as the server will see them: without hidden branches, and with plain inputs. During a
 * submit, `pressed` supplies the button and whatever has been disabled since.
 */
export function postedValues(
  fields: FieldRegistry,
  schema: Schema,
  state: FieldValues,
  pressed?: FormData,
): FieldValues {
  let result: unknown = sentState(fields, schema, state);
  for (const [name, inputs] of groupByName(fields.plainInputs())) {
    if (!planAt(schema, name)) continue;
    const shown = inputs.flatMap(valuesOf);
    const all = shown.length || !pressed ? shown : pressed.getAll(name);
    result = withValue(result, splitName(name), all.length > 1 ? all : all[0]);
  }
  return result as FieldValues;
}

import type { FieldValues } from "react-hook-form";
import { planAt } from "../../schema/find";
import { isIndex, own, splitName } from "../../schema/values";
import { fieldsByName, nearest } from "./placed-errors";
import type { FormStore } from "./store";

export type PlainInput = [name: string, value: unknown];

/** A copy of `values` with one of them replaced, or removed if it is `undefined`. */
function replace(values: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && own(values, key) === undefined) return values;
  const isList = values ? Array.isArray(values) : isIndex(key);
  const copy = Object.assign(isList ? [] : {}, values) as Record<string, unknown>;
  copy[key] = replace(own(values, key), rest, value);
  if (copy[key] === undefined) delete copy[key];
  return copy;
}

/** A field's name, from that of an input: `rows[0].tags[]` gives `rows.0.tags`. */
export function dotted(name: string): string {
  return splitName(name).join(".");
}

/** The form's named elements that belong to no field of the chain. */
export function plainElements(store: FormStore): HTMLInputElement[] {
  const fields = fieldsByName(store);
  return [...((store.element?.elements ?? []) as HTMLInputElement[])].filter(
    ({ name }) =>
      name && !fields.has(name) && !nearest(dotted(name), (path) => holder(fields.get(path))),
  );
}

/** A group or a list is among the fields for its error only, and holds no value itself. */
export function holder<Field extends { isGroup?: boolean }>(field?: Field): Field | undefined {
  return field?.isGroup ? undefined : field;
}

/** What the schema will get from plain inputs and the pressed button, which no state holds. */
export function plainInputs(store: FormStore, registered: string[]): PlainInput[] {
  const names = new Set(plainElements(store).map((element) => element.name));
  for (const name of registered) names.delete(name);
  const known = [...names].filter((name) => planAt(store.zod!.schema, name));
  if (!known.length) return [];
  const data = store.sending?.data ?? new FormData(store.element!);
  return known.map((name) => {
    const all = data.getAll(name);
    return [name, all.length > 1 ? all : all[0]];
  });
}

/** The values as the server will see them: without hidden branches, and with plain inputs. */
export function postedValues(
  store: FormStore,
  values: FieldValues,
  plain: PlainInput[] = [],
): FieldValues {
  const shown = store.hidden.size ? fieldsByName(store) : undefined;
  const hidden = [...store.hidden].flatMap(({ name }) => (shown!.has(name) ? [] : [[name]]));
  return [...hidden, ...plain].reduce<unknown>(
    (result, [name, value]) => replace(result, splitName(name as string), value),
    values,
  ) as FieldValues;
}

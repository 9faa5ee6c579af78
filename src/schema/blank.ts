import { childPlan, chosenBranch, planAt } from "./find";
import { childrenOf, hasFields, isList, listedKeys, planOf, type Plan } from "./plan";
import { STORED_KEY } from "./stored-secret";
import { isGroup, itemsOf, own, type Values } from "./values";
import type { Schema } from "./zod";

/** Complete form state: `defaults` where given, then the schema's defaults, then blanks. */
export function blankValues(schema: Schema, defaults?: unknown): Values {
  return (fill(planOf(schema), defaults, []) ?? {}) as Values;
}

/** Completes posted values. A box or a list that posted nothing was emptied, whatever its default. */
export function completePosted(schema: Schema, posted: Values): Values {
  return fill(planOf(schema), posted, [], true) as Values;
}

/** A new row for the list called `name`, completed from `row`. */
export function blankRow(schema: Schema, name: string, values?: unknown, row?: unknown): unknown {
  const item = planAt(schema, `${name}.0`, values);
  return item ? fill(item, row, []) : row;
}

/** The fields of a class's instance, its accessors among them. Any other value stays as it is. */
function asGroup(plan: Plan, value: unknown): unknown {
  const isInstance = Object.prototype.toString.call(value) === "[object Object]" && !isGroup(value);
  const keys = isInstance ? listedKeys(plan) : [];
  if (!keys.length) return value;
  const read = (key: string): unknown => (key in {} ? own(value, key) : (value as Values)[key]);
  return Object.fromEntries(keys.map((key) => [key, read(key)]));
}

function fill(plan: Plan, given: unknown, parents: Schema[], posted?: boolean): unknown {
  const { kind, branches, discriminator } = plan;
  const emptied = posted && (kind === "boolean" || kind === "array");
  const value = asGroup(plan, given === undefined && !emptied ? plan.getDefault?.() : given);
  // A schema that contains itself ends where the values do.
  if (value == null && (parents.includes(plan.core) || parents.length > 16)) return value;
  const path = value == null ? [...parents, plan.core] : [];

  // One text may stand for a whole group, as under `z.preprocess(JSON.parse, …)`.
  if (plan.preprocessed && typeof value === "string") return value;
  if (value === "" && (isList(plan) || hasFields(plan))) {
    return fill(plan, null, parents, posted);
  }
  if (kind === "intersection") {
    return branches!.reduce((filled, side) => fill(side, filled, path, posted), value);
  }
  if (discriminator && branches) {
    const tag = fill(childPlan(plan, discriminator)!, own(value, discriminator), path, posted);
    const group = { ...(value as Values), [discriminator]: tag };
    const branch = chosenBranch(plan, group);
    return branch ? fill(branch, group, path, posted) : group;
  }
  if (branches) return value ?? fill(branches[0]!, value, path, posted);

  const { fields, item } = childrenOf(plan);
  if (isList(plan)) {
    const rows = value == null ? [] : itemsOf(value);
    if (!rows) return value;
    return Array.from({ length: Math.max(rows.length, fields.size) }, (_, index) => {
      const row = fields.get(`${index}`) ?? item;
      return row ? fill(row, rows[index], path, posted) : rows[index];
    });
  }
  if (hasFields(plan)) {
    const source = value instanceof Map ? Object.fromEntries(value) : value;
    const keys = new Set([...fields.keys(), ...(isGroup(source) ? Object.keys(source) : [])]);
    return Object.fromEntries(
      [...keys].map((key) => {
        const field = key !== STORED_KEY && (fields.get(key) ?? item);
        return [key, field ? fill(field, own(source, key), path, posted) : own(source, key)];
      }),
    );
  }
  if (kind === "boolean") return value === undefined ? false : value;
  // React takes a null `value` to mean that the input is uncontrolled.
  return value ?? (kind === "file" ? null : kind === "unknown" && value === null ? null : "");
}

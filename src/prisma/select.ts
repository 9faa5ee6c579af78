import type { input } from "zod/v4/core";
import { planOf, type Plan } from "../schema/plan";
import { joinName } from "../schema/values";
import type { Schema } from "../schema/zod";
import { fieldsOf, isSecretColumn, rowOf } from "./shape";
import type { Select, SelectPath } from "./select-types";

export interface SelectOptions<Omitted extends string> {
  /** Fields not to load: secrets, and those that are not columns. Dotted inside a relation. */
  omit?: readonly Omitted[];
}

function selectFields(plan: Plan, path: string, omit: readonly string[], parents: Plan[]): object {
  const entries: [string, unknown][] = [];
  for (const [key, field] of fieldsOf(plan) ?? []) {
    const name = joinName(path, key);
    const row = rowOf(field);
    // A file input cannot be filled in, so its bytes would be loaded for nothing.
    if (omit.includes(name) || row.kind === "file") continue;
    const fix = `Pass { omit: ["${name}"] }`;
    if (isSecretColumn(field, key)) {
      throw new Error(
        `selectFor will not load "${name}", which is a secret. ${fix}, or mark the field ` +
          `.meta({ secret: false }) if the form should show it.`,
      );
    }
    if ([...parents, plan].some((parent) => parent.core === row.core)) {
      throw new Error(`selectFor cannot load "${name}", which contains itself. ${fix}.`);
    }
    const select = fieldsOf(row) && selectFields(row, name, omit, [...parents, plan]);
    entries.push([key, select ? { select } : true]);
  }
  if (entries.length === 0) {
    const fix = path
      ? `Pass { omit: ["${path}"] }, or give it an id field`
      : "Pass an object schema";
    throw new Error(`selectFor found no field to load in ${path || "the schema"}. ${fix}.`);
  }
  return Object.fromEntries(entries);
}

/**
 * A Prisma `select` of exactly the fields of a form. A nested object or a list of objects is a
 * relation. File fields are skipped. Throws rather than load a secret such as a password hash.
 */
export function selectFor<S extends Schema, const Omitted extends SelectPath<input<S>> = never>(
  schema: S,
  options: SelectOptions<Omitted> = {},
): Select<input<S>, NoInfer<Omitted>> {
  return selectFields(planOf(schema), "", options.omit ?? [], []) as Select<input<S>, Omitted>;
}

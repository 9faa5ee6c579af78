import type { input } from "zod/v4/core";
import { metaOf, planOf, type Plan } from "../schema/plan";
import { readString } from "../schema/read-text";
import { rulesOf } from "../schema/rules";
import { keepsIfBlank, STORED_KEY } from "../schema/stored-secret";
import { own, type Values } from "../schema/values";
import type { Schema } from "../schema/zod";
import { fieldsOf, isSecretColumn, rowOf } from "./shape";

function isDecimal(value: unknown): value is { toFixed(): string } {
  return Object.prototype.toString.call(value) === "[object Decimal]";
}

function dateText(date: Date, format: string | undefined): string {
  const [day = "", time = ""] = date.toISOString().split("T");
  if (format === "time") return time.replace(/(\.000)?Z/, "");
  return format === "date" ? day : date.toISOString();
}

function convert(plan: Plan, value: unknown): unknown {
  if (plan.kind === "array" && Array.isArray(value)) {
    return value.map((item) => convert(rowOf(plan), item));
  }
  if (metaOf(plan).format === "json") {
    return value === null && plan.nullable ? null : JSON.stringify(value, null, 2);
  }
  // A textarea has only "\n", and HTML would drop a "\r" at the start of one.
  if (typeof value === "string" && !plan.options) return readString(value);
  // `toString` would write a small or a large Decimal with an exponent.
  if (isDecimal(value)) return plan.kind === "number" ? Number(value) : value.toFixed();
  if (value instanceof Date && plan.kind === "string") return dateText(value, rulesOf(plan).format);

  const fields = fieldsOf(plan);
  return fields && value && typeof value === "object" ? convertRow(fields, value as Values) : value;
}

const holdsValue = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : value !== null && value !== "";

const warned = new WeakSet<Plan>();

function warnIfBlankErases(field: Plan, key: string): void {
  const blankIsAValue = field.nullable || field.emptyText || field.kind === "array";
  if (!blankIsAValue || warned.has(field)) return;
  warned.add(field);
  console.warn(
    `formValues withholds "${key}", so saving the form as it is would erase it. Write the field ` +
      `with .optional().meta({ keepIfBlank: true }), or with .meta({ secret: false }) to show it.`,
  );
}

function convertRow(fields: Map<string, Plan>, row: Values): Values {
  const shown: [string, unknown][] = [];
  const stored: [string, boolean][] = [];
  for (const [key, field] of fields) {
    const value = own(row, key);
    if (value === undefined || rowOf(field).kind === "file") continue;
    if (keepsIfBlank(field)) stored.push([key, holdsValue(value)]);
    else if (!isSecretColumn(field, key)) shown.push([key, convert(field, value)]);
    else if (holdsValue(value)) warnIfBlankErases(field, key);
  }
  if (stored.length > 0) shown.push([STORED_KEY, Object.fromEntries(stored)]);
  return Object.fromEntries(shown);
}

/**
 * A row as `defaultValues`: Decimal, Json and time columns become the text that the form edits.
 * It leaves out files, secrets and columns that are not in the schema. Of a secret that a blank
 * keeps, it says only whether one is stored.
 */
export function formValues<S extends Schema>(schema: S, row: object): Partial<input<S>> {
  return convert(planOf(schema), { ...row }) as Partial<input<S>>;
}

import type { input } from "zod/v4/core";
import { metaOf, planOf, type Plan } from "../schema/plan";
import { rulesOf } from "../schema/rules";
import { isSecretField } from "../schema/secrets";
import { isGroup, own } from "../schema/values";
import type { Schema } from "../schema/zod";
import { fieldsOf, rowOf } from "./shape";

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
  // `toString` would write a small or a large Decimal with an exponent.
  if (isDecimal(value)) return plan.kind === "number" ? Number(value) : value.toFixed();
  if (value instanceof Date && plan.kind === "string") return dateText(value, rulesOf(plan).format);

  const fields = fieldsOf(plan);
  if (!fields || !isGroup(value)) return value;
  const entries = [...fields]
    .filter(([key, field]) => rowOf(field).kind !== "file" && !isSecretField(field, key, false))
    .filter(([key]) => own(value, key) !== undefined)
    .map(([key, field]) => [key, convert(field, value[key])]);
  return Object.fromEntries(entries);
}

/**
 * A row as `defaultValues`: Decimal, Json and time columns become the text that the form edits.
 * Columns outside the schema, files and secrets are dropped, so it is safe to send to the browser.
 */
export function formValues<S extends Schema>(schema: S, row: object): Partial<input<S>> {
  return convert(planOf(schema), { ...row }) as Partial<input<S>>;
}

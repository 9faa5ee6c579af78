import { blankValues } from "../../schema/blank";
import { planAt } from "../../schema/find";
import { planOf, type Plan } from "../../schema/plan";
import { isRequired } from "../../schema/rules";
import { splitName, type Values } from "../../schema/values";
import type { SchemaSettings } from "../settings/schema-settings";
import type { BasicStrings } from "../strings/form";
import type { RootSettings } from "./root-context";

export type SchemaReading = Pick<SchemaSettings, "schema" | "options">;

type GetValues = (name: string) => unknown;

/** The values that choose the union branches above `name`. Copying all would be quadratic. */
export function valuesAbove({ schema }: SchemaReading, get: GetValues, name: string): Values {
  const values: Values = {};
  for (const key of [splitName(name)[0], planOf(schema).discriminator]) {
    if (key) values[key] = get(key);
  }
  return values;
}

/** What the schema says of a field, in the branch that the values have chosen. */
export function fieldPlan(settings: SchemaReading, get: GetValues, name: string): Plan | undefined {
  return planAt(settings.schema, name, valuesAbove(settings, get, name));
}

/** What a field holds before anyone has given it a value. */
export function blankOf(plan: Plan | undefined): unknown {
  if (!plan) return undefined;
  return plan.kind === "file" ? null : blankValues(plan.schema);
}

/** The text that follows a field's label, if FormRoot asks for one. */
export function markerOf(
  plan: Plan | undefined,
  { options }: SchemaReading,
  marker: RootSettings["marker"],
  strings: BasicStrings,
): string | undefined {
  if (!plan) return undefined;
  if (isRequired(plan, options)) return marker === "required" ? strings.requiredMarker : undefined;
  // A box that may stay unticked is neither.
  return marker === "optional" && plan.kind !== "boolean" ? strings.optionalMarker : undefined;
}

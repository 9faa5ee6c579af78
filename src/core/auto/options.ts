import { childrenOf, planOf, type Option, type Plan } from "../../schema/plan";
import { definitionOf } from "../../schema/zod";
import type { FieldOption } from "../inputs/options";
import type { AutoFormStrings } from "../strings/auto";
import { metaText } from "./labels";
import { humanizeOptions } from "./words";

/** The labels that the schema has: a numeric enum's keys, or the titles of a union's literals. */
function declaredLabels(plan: Plan): Map<Option, string | undefined> {
  const { options = [], entries = {} } = definitionOf(plan.core) as {
    options?: Plan["schema"][];
    entries?: Record<string, Option>;
  };
  const numbered = Object.entries(entries).filter(([, value]) => typeof value === "number");
  const names = humanizeOptions(numbered.map(([key]) => key));
  return new Map([
    ...numbered.map(([, value], index) => [value, names[index]] as const),
    ...options
      .map(planOf)
      .filter((literal) => literal.options?.length === 1)
      .map((literal) => [literal.options![0]!, metaText(literal, "title")] as const),
  ]);
}

/** The options of an enum, a boolean or a list of them. `labels` are the app's, by value. */
export function optionsOf(
  field: Plan,
  strings: AutoFormStrings,
  labels: Readonly<Record<string, string>> = {},
): FieldOption<string>[] {
  const plan = field.kind === "array" ? childrenOf(field).item! : field;
  const values = plan.options ?? (plan.kind === "boolean" ? [true, false] : []);
  const declared = declaredLabels(plan);
  const names = humanizeOptions(values.map(String));
  return values.map((value, index) => {
    const answer = value ? strings.autoYes : strings.autoNo;
    const label = Object.hasOwn(labels, `${value}`) ? labels[`${value}`] : declared.get(value);
    return { value, label: label ?? (typeof value === "boolean" ? answer : names[index]!) };
  });
}

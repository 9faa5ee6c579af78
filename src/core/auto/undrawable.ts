import type { Plan } from "../../schema/plan";
import { definitionOf } from "../../schema/zod";

const REASONS: Record<string, string> = {
  union: "it is a union with no field that tells its branches apart (use z.discriminatedUnion)",
  record: "it is a record or a map with keys of any name (use a list of objects)",
  tuple: "it is a tuple with a rest (use a list)",
};

/** The error for a part of a schema that has no field, with the ways out. */
export function undrawable(path: string, plan: Plan, reason = REASONS[plan.kind]): Error {
  const cause = reason ?? `there is no field for the type "${definitionOf(plan.core).type}"`;
  const name = JSON.stringify(path);
  return new Error(
    path
      ? `AutoForm cannot draw ${name}: ${cause}. Give it a field with fields={{ ${name}: { component: YourField } }}, or leave it out with omit={[${name}]}.`
      : `AutoForm cannot draw this schema: ${cause}. Give it a z.object() or a z.discriminatedUnion().`,
  );
}

import { childrenOf, isList, mayBeBlank, planOf, type Plan } from "./plan";
import { readOption } from "./read-text";
import { isIndex, itemsOf, own, splitName, toPosted } from "./values";
import type { Schema } from "./zod";

/** The plans that a child may have: several under a union or an intersection. */
export function childPlans(plan: Plan, key: string): Plan[] {
  if (plan.branches) return plan.branches.flatMap((branch) => childPlans(branch, key));
  const { fields, item } = childrenOf(plan);
  const child = fields.get(key) ?? (isList(plan) && !isIndex(key) ? undefined : item);
  return child ? [child] : [];
}

/** The branch of a discriminated union that `value` has chosen, if any. */
export function chosenBranch(plan: Plan, value: unknown): Plan | undefined {
  const key = plan.discriminator;
  if (!key) return undefined;
  const posted = own(value, key);
  const text = toPosted(itemsOf(posted) ? itemsOf(posted)!.at(-1) : posted);
  const find = (test: (tag: Plan) => unknown): Plan | undefined =>
    plan.branches?.find((branch) => childPlans(branch, key).some(test));
  const reads = (text: string) => (tag: Plan) => readOption(text, tag.options ?? []) !== undefined;

  if (typeof text === "string" && text) {
    return find((tag) => tag.options?.includes(text)) ?? find(reads(text));
  }
  // A checkbox that is not ticked posts nothing.
  return (
    find(mayBeBlank) ??
    (text === undefined ? find((tag) => tag.options?.includes(false)) : undefined)
  );
}

/** One step down. `value` is the parent's, and picks the branch of a discriminated union. */
export function childPlan(plan: Plan, key: string, value?: unknown): Plan | undefined {
  if (key === plan.discriminator) {
    // The field that chooses a branch offers the values of them all.
    const tags = childPlans(plan, key);
    const options = [...new Set(tags.flatMap((tag) => tag.options ?? []))];
    return { ...(tags.find(mayBeBlank) ?? tags[0]!), options };
  }
  if (!plan.branches) return childPlans(plan, key)[0];
  for (const branch of [chosenBranch(plan, value), ...plan.branches]) {
    const child = branch && childPlan(branch, key, value);
    if (child) return child;
  }
  return undefined;
}

/** The plans from the root down to `name`; `undefined` if the schema has no such field. */
export function plansAlong(schema: Schema, name: string, values?: unknown): Plan[] | undefined {
  const plans = [planOf(schema)];
  for (const key of splitName(name)) {
    const child = childPlan(plans.at(-1)!, key, values);
    if (!child) return undefined;
    plans.push(child);
    values = own(values, key);
  }
  return plans;
}

/** The plan of the field called `name`. `values` picks the branches of discriminated unions. */
export function planAt(schema: Schema, name: string, values?: unknown): Plan | undefined {
  return plansAlong(schema, name, values)?.at(-1);
}

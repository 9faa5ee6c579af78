import { chosenBranch } from "./find";
import type { ValidateOptions } from "./options";
import { childrenOf, mayBeBlank, planOf, type Plan } from "./plan";
import { startReading } from "./reading";
import { validatePlan, type Issue } from "./validate";
import { andThen, isGroup, isIndex, joinName, own, splitName } from "./values";
import { definitionOf, type Schema } from "./zod";

export interface ScopeVerdict {
  /** The part that was checked; `""` is the whole form. */
  scope: string;
  /** Every issue at or beneath `scope`. */
  issues: Issue[];
}

/** Checks the smallest part around `name` whose verdict depends on nothing outside it. */
export function validateScope(
  schema: Schema,
  values: unknown,
  name: string,
  options: ValidateOptions = {},
): ScopeVerdict | Promise<ScopeVerdict> {
  let plan = planOf(schema);
  let scope = "";
  for (const key of splitName(name)) {
    const child = independentChild(plan, key, values);
    // With coercion off, Zod tells a missing key from an undefined one, and only the parent knows.
    if (!child || (options.coerce === false && own(values, key) === undefined)) break;
    plan = child;
    values = own(values, key);
    scope = joinName(scope, key);
  }
  return andThen(validatePlan(plan, values, scope, startReading(options)), (verdict) => ({
    scope,
    issues: verdict.success ? [] : verdict.issues,
  }));
}

function independentChild(plan: Plan, key: string, value: unknown): Plan | undefined {
  if (plan.guarded || mayBeBlank(plan) || key === plan.discriminator) return undefined;
  const branch = chosenBranch(plan, value);
  if (branch) return independentChild(branch, key, value);
  const { fields, item } = childrenOf(plan);
  if (plan.kind === "object") return isGroup(value) ? fields.get(key) : undefined;
  const isRow = Array.isArray(value) && isIndex(key) && +key < value.length;
  return isRow && definitionOf(plan.core).element && !item!.exact ? item : undefined;
}

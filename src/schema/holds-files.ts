import { childrenOf, planOf } from "./plan";
import type { Schema } from "./zod";

/** A schema that makes itself anew at each level never repeats, so the walk needs a bound. */
const MAX_PARTS = 10_000;

/** Whether any field, at any depth, is a file. */
export function holdsFiles(schema: Schema): boolean {
  const plans = new Map([[schema, planOf(schema)]]);
  for (const plan of plans.values()) {
    if (plan.kind === "file") return true;
    if (plans.size > MAX_PARTS) continue;
    const { fields, item } = childrenOf(plan);
    for (const child of [...fields.values(), item, ...(plan.branches ?? [])]) {
      if (child) plans.set(child.core, child);
    }
  }
  return false;
}

import { childrenOf, mayBeBlank, type Plan } from "../../schema/plan";
import { keepsIfBlank } from "../../schema/stored-secret";
import { isGroup, own } from "../../schema/values";

/** Whether a boolean needs a third state, which a checkbox lacks. */
export function mayStayUnanswered(plan: Plan): boolean {
  return plan.nullable || keepsIfBlank(plan);
}

/**
 * Starts each nullable boolean that has no value as `null`. The form would make it `false`, as suits
 * a checkbox, and the select that draws it would then say "No" before anybody has answered.
 */
export function withUnanswered(plan: Plan, given: unknown, above: Plan[] = []): unknown {
  if (given === undefined && plan.getDefault) return undefined;
  if (plan.kind === "boolean") return given === undefined && mayStayUnanswered(plan) ? null : given;
  const { fields, item } = childrenOf(plan);
  if (Array.isArray(given) && item) return given.map((row) => withUnanswered(item, row));
  const isEnd = !isGroup(given) && (given !== undefined || mayBeBlank(plan));
  if (plan.kind !== "object" || isEnd || above.includes(plan) || above.length > 32) return given;

  const members = [...fields]
    .map(([key, field]) => [key, withUnanswered(field, own(given, key), [...above, plan])])
    .filter(([, value]) => value !== undefined);
  return members.length ? { ...(given as object), ...Object.fromEntries(members) } : given;
}

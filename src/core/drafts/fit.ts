import { childPlan } from "../../schema/find";
import { hasFields, isList, type Plan } from "../../schema/plan";
import { readOption } from "../../schema/read-text";
import { isGroup, itemsOf, toPosted } from "../../schema/values";
import { keptMembers, LEFT_OUT } from "./storable";

function fitsLeaf({ kind, options }: Plan, value: unknown): boolean {
  if (isGroup(value) || itemsOf(value)) return false;
  const text = toPosted(value) as string;
  if (kind === "boolean") return readOption(text, [true, false]) !== undefined;
  if (options) return readOption(text, options) !== undefined;
  if (kind === "file" || typeof value === "boolean") return false;
  // Text fits anywhere: it may be half typed, and the field says what is wrong with it.
  if (typeof value === "string" || kind === "string") return true;
  return (kind === "date") === value instanceof Date;
}

/** What a field of today's schema can hold of a stored value. It need not be valid. */
export function fit(plan: Plan | undefined, value: unknown): unknown {
  if (!plan) return LEFT_OUT;
  if (value == null || value === "" || plan.preprocessed || plan.kind === "unknown") return value;
  const inner = (member: unknown, key: string | number): unknown =>
    fit(childPlan(plan, `${key}`, value), member);

  if (plan.branches && !plan.options && !isGroup(value)) {
    const fitted = plan.branches.map((branch) => fit(branch, value));
    return fitted.find((each) => each !== LEFT_OUT) ?? LEFT_OUT;
  }
  if (isList(plan)) {
    if (!Array.isArray(value) && !(value instanceof Set)) return LEFT_OUT;
    const items = [...value].map(inner);
    // A tuple's items keep their places.
    if (plan.kind === "tuple") return items.map((item) => (item === LEFT_OUT ? undefined : item));
    const kept = items.filter((item) => item !== LEFT_OUT);
    if (items.length && !kept.length) return LEFT_OUT;
    return value instanceof Set ? new Set(kept) : kept;
  }
  if (hasFields(plan) || (plan.branches && !plan.options)) {
    if (value instanceof Map) return plan.kind === "record" ? value : LEFT_OUT;
    return isGroup(value) ? keptMembers(value, inner) : LEFT_OUT;
  }
  if (!fitsLeaf(plan, value)) return LEFT_OUT;
  return plan.kind === "string" && typeof value !== "string" ? toPosted(value) : value;
}

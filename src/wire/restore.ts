import { completePosted } from "../schema/blank";
import { childPlan, planAt } from "../schema/find";
import type { ValidateOptions } from "../schema/options";
import { childrenOf, isList, planOf, type Plan } from "../schema/plan";
import { customReader, readLeaf } from "../schema/read-leaf";
import { isSecret } from "../schema/secrets";
import { isGroup, isWithin, joinName, own, toPosted, type Values } from "../schema/values";
import type { Schema } from "../schema/zod";
import type { SubmissionResult } from "./result";

/** Whether a reply says nothing about this field: a secret, a file, or one of `hideFields`. */
export function isWithheld(schema: Schema, result: SubmissionResult, name: string): boolean {
  const plan = planAt(schema, name, result.values);
  return (
    (plan?.kind === "array" ? childrenOf(plan).item : plan)?.kind === "file" ||
    isSecret(schema, name, result.values) ||
    !!result.hidden?.some((hidden) => isWithin(name, hidden))
  );
}

export interface RestoreOptions extends ValidateOptions {
  /** The form's state now. Fields that the reply withholds keep their value from it. */
  current?: unknown;
}

/** Form state that shows a reply's values again. Text gets its type only if nothing is lost. */
export function restoreValues(
  schema: Schema,
  result: SubmissionResult,
  options: RestoreOptions = {},
): Values {
  const restore = (
    plan: Plan | undefined,
    shape: unknown,
    name: string,
    current: unknown,
  ): unknown => {
    if (!plan) return shape;
    const child = (value: unknown, key: string | number): unknown =>
      restore(childPlan(plan, `${key}`, shape), value, joinName(name, key), own(current, key));
    if (isGroup(shape)) {
      return Object.fromEntries(Object.entries(shape).map(([key, v]) => [key, child(v, key)]));
    }
    if (
      current !== undefined &&
      isWithheld(schema, result, name) &&
      !(Array.isArray(shape) && isGroup(shape[0]))
    ) {
      return current;
    }
    if (Array.isArray(shape)) return shape.map(child);
    if (typeof shape !== "string" || !shape || isList(plan)) return shape;

    const localized = own(result.numbers, name);
    if (localized !== undefined) return localized;
    if (plan.preprocessed || customReader(plan, options) || options.coerce === false) return shape;
    const read = readLeaf(plan, shape, options);
    const isChoice = plan.options || plan.kind === "boolean" || plan.kind === "string";
    return read !== undefined && (isChoice || toPosted(read) === shape) ? read : shape;
  };
  const complete = completePosted(schema, result.values);
  return restore(planOf(schema), complete, "", options.current) as Values;
}

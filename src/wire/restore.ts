import { completePosted } from "../schema/blank";
import { childPlan, planAt } from "../schema/find";
import type { ValidateOptions } from "../schema/options";
import { childrenOf, planOf, type Plan } from "../schema/plan";
import { customReader, readLeaf } from "../schema/read-leaf";
import { readString } from "../schema/read-text";
import { isSecret } from "../schema/secrets";
import { spellTime } from "../schema/spell-time";
import { CLEAR_TEXT, STORED_KEY } from "../schema/stored-secret";
import {
  dottedName,
  isGroup,
  isWithin,
  joinName,
  own,
  toPosted,
  type Values,
} from "../schema/values";
import type { Schema } from "../schema/zod";
import type { SubmissionResult } from "./result";

/** Whether a reply says nothing about this field: a secret, a file, or one of `hideFields`. */
export function isWithheld(schema: Schema, result: SubmissionResult, name: string): boolean {
  return holdsFiles(planAt(schema, name, result.values)) || isHidden(schema, result, name);
}

function holdsFiles(plan?: Plan): boolean {
  return (plan?.kind === "array" ? childrenOf(plan).item : plan)?.kind === "file";
}

function isHidden(schema: Schema, { values, hidden }: SubmissionResult, name: string): boolean {
  return (
    isSecret(schema, name, values) || !!hidden?.some((scope) => isWithin(dottedName(name), scope))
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
  function restore(plan: Plan | undefined, value: unknown, name: string, now: unknown): unknown {
    if (!plan || value === CLEAR_TEXT) return value;
    const child = (member: unknown, key: string | number): unknown =>
      key === STORED_KEY
        ? own(now, key)
        : restore(childPlan(plan, `${key}`, value), member, joinName(name, key), own(now, key));

    if (isGroup(value)) {
      // A record, or another branch, may hold a withheld field that the reply has no key for.
      const keys = Object.keys({ ...value, ...(isGroup(now) && now) });
      const members = keys.map((key) => [key, child(own(value, key), key)]);
      return Object.fromEntries(members.filter(([, member]) => member !== undefined));
    }
    const hasGroups = Array.isArray(value) && isGroup(value[0]);
    if (now !== undefined && !hasGroups && (holdsFiles(plan) || isHidden(schema, result, name)))
      return now;
    if (Array.isArray(value)) return value.map(child);
    if (!value || typeof value !== "string") return value;
    // The field's locale may have refused this point, so it must not become a decimal one.
    const key = dottedName(name);
    const inDoubt = plan.kind === "number" && value.includes(".") && own(result.fieldErrors, key);
    return own(result.numbers, key) ?? (inDoubt ? value : withType(plan, value, options));
  }
  const complete = completePosted(schema, result.values);
  return restore(planOf(schema), complete, "", options.current) as Values;
}

function withType(plan: Plan, text: string, options: ValidateOptions): unknown {
  if (plan.preprocessed || customReader(plan, options) || options.coerce === false) return text;
  if (plan.kind === "string") return spellTime(readString(text), plan, options.timeZone);
  const read = readLeaf(plan, text, options);
  const hasNoSpelling = plan.options || plan.kind === "boolean";
  return read !== undefined && (hasNoSpelling || toPosted(read) === text) ? read : text;
}

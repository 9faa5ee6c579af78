import { safeParse, safeParseAsync, type $ZodIssue, type output } from "zod/v4/core";
import { errorMap } from "./error-map";
import { PASSED_OVER } from "./hand-over";
import type { ValidateOptions } from "./options";
import { planOf, type Plan } from "./plan";
import { readValue } from "./read-values";
import { isLeftOut, startReading, type Reading } from "./reading";
import { runnableOf } from "./runnable";
import { andThen, joinName } from "./values";
import type { Schema } from "./zod";

export interface Issue {
  /** As `joinName` spells it; `""` for the form as a whole. */
  name: string;
  message: string;
  /** Zod's issue code. */
  code: string;
}

export type Verdict<Value> = { success: true; value: Value } | { success: false; issues: Issue[] };

/** Judges posted text or form state. A promise only if the schema calls the app's functions. */
export function validateValues<S extends Schema>(
  schema: S,
  values: unknown,
  options: ValidateOptions = {},
): Verdict<output<S>> | Promise<Verdict<output<S>>> {
  return validatePlan(planOf(schema), values, "", startReading(options)) as Verdict<output<S>>;
}

/** Judges the part of a form that is called `name`. `isSync` throws if a function proves async. */
export function validatePlan(
  plan: Plan,
  value: unknown,
  name: string,
  reading: Reading,
  isSync?: boolean,
): Verdict<unknown> | Promise<Verdict<unknown>> {
  const { options } = reading;
  const { schema, callsApp } = runnableOf(plan.schema, options);
  const raw = options.coerce === false;
  const input = raw ? value : readValue(plan, value, name, reading);
  if (name && isLeftOut(plan, value, input, reading)) return { success: true, value: input };

  const parse = callsApp && !isSync ? safeParseAsync : safeParse;
  const context = { error: errorMap(options), jitless: options.jitless };
  const parsed = parse(raw ? plan.schema : schema, input, context);
  return andThen(parsed as ReturnType<typeof safeParse>, (result) =>
    result.success
      ? { success: true, value: result.data }
      : { success: false, issues: flatten(result.error.issues, name) },
  );
}

function flatten(issues: $ZodIssue[], parent: string): Issue[] {
  return issues.flatMap((issue) => {
    const { code, message, path } = issue;
    const name = path.reduce<string>((joined, key) => joinName(joined, String(key)), parent);
    if (code !== "invalid_union" || message) return { name, message, code };
    const nearest = issue.errors.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return flatten(nearest, name);
  });
}

/** A branch of the wrong type is further off than one that only breaks some rules. */
function distance(issues: $ZodIssue[]): number {
  let sum = 0;
  for (const { code, message, path } of issues) {
    if (message === PASSED_OVER) return Infinity;
    const weight = code === "invalid_value" ? 3 : code === "invalid_type" ? 2 : 1;
    sum += path.length || weight === 1 ? weight : weight * 1e6;
  }
  return sum;
}

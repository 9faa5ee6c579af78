import { childPlan, chosenBranch, plansAlong } from "./find";
import type { ValidateOptions } from "./options";
import type { Plan } from "./plan";
import { startReading } from "./reading";
import { validatePlan, type Verdict } from "./validate";
import { andThen, own, splitName, toName } from "./values";
import type { Schema } from "./zod";

/** Parts that have proved to be async, so that their functions are not called twice again. */
const asyncParts = new WeakSet<Schema>();

/**
 * The schema's output for one field, group or list, whatever the rules above it say; `undefined`
 * if it is invalid. It is a promise only if one of that part's own functions returns one.
 */
export function readParsed(
  schema: Schema,
  values: unknown,
  name: string,
  options: ValidateOptions = {},
): unknown {
  const keys = splitName(name);
  const plan = partAt(schema, values, keys);
  if (!plan) return undefined;
  const parse = (isSync: boolean): unknown =>
    andThen(
      validatePlan(plan, keys.reduce(own, values), toName(keys), startReading(options), isSync),
      (verdict: Verdict<unknown>) => (verdict.success ? verdict.value : undefined),
    );

  if (asyncParts.has(plan.schema)) return parse(false);
  try {
    return parse(true);
  } catch {
    // Zod throws on meeting a promise. An error of the app's own comes again, as a rejection.
    return andThen(parse(false), (value) => {
      asyncParts.add(plan.schema);
      return value;
    });
  }
}

function partAt(schema: Schema, values: unknown, keys: string[]): Plan | undefined {
  const plans = plansAlong(schema, toName(keys), values);
  const parent = plans?.at(-2);
  if (!parent || parent.discriminator !== keys.at(-1)) return plans?.at(-1);
  // Each branch has its own schema for the field that chooses it.
  const branch = chosenBranch(parent, keys.slice(0, -1).reduce(own, values));
  return branch && childPlan(branch, parent.discriminator!);
}

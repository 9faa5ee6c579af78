import { blankValues } from "../schema/blank";
import { childPlan } from "../schema/find";
import type { ValidateOptions } from "../schema/options";
import { planOf, type Plan } from "../schema/plan";
import { readValue } from "../schema/read-values";
import { startReading } from "../schema/reading";
import { runnableOf } from "../schema/runnable";
import { keepsIfBlank } from "../schema/stored-secret";
import { own } from "../schema/values";
import { parseWithoutChecks } from "../schema/without-checks";
import type { Schema } from "../schema/zod";
import { asInHtml } from "./as-in-html";
import { formValues } from "./form-values";
import { isSameValue } from "./same-value";

/** Give it what you gave `parseForm`. */
export type ChangedValuesOptions = Pick<ValidateOptions, "timeZone" | "coerce">;

/** Whether a field that is posted as `posted` gives `output`. */
function readsAs(
  field: Plan,
  posted: unknown,
  output: unknown,
  options: ChangedValuesOptions,
): boolean {
  const isRaw = options.coerce === false;
  const input = isRaw ? posted : readValue(field, posted, "", startReading(options));
  const schema = isRaw ? field.schema : runnableOf(field.schema, options).schema;
  const parsed = parseWithoutChecks(schema, input);
  return !!parsed && isSameValue(parsed.value, output);
}

/**
 * The columns of a submission's `value` that the person changed, for Prisma's `data`. It leaves out
 * each one that came back as the form showed it, even where the form could not show it exactly:
 * an empty text and a null are both blank.
 */
export function changedValues<Value extends object>(
  schema: Schema,
  row: object,
  value: Value,
  options: ChangedValuesOptions = {},
): Partial<Value> {
  const stored = { ...row };
  const given = formValues(schema, stored);
  const shown = blankValues(schema, given);

  function isChanged([key, output]: [string, unknown]): boolean {
    if (output === undefined || isSameValue(output, own(stored, key))) return false;
    const field = childPlan(planOf(schema), key, shown);
    // Left blank, a kept secret gives no value at all. So even a null was asked for.
    if (!field || keepsIfBlank(field)) return true;
    const state = own(shown, key);
    const untouchedPosts = [state, asInHtml(field, state, options.timeZone)];
    // A box starts unticked, but a select for the same column starts blank.
    if (own(given, key) === undefined && state === false) untouchedPosts.push(null);
    return !untouchedPosts.some((posted) => readsAs(field, posted, output, options));
  }
  return Object.fromEntries(Object.entries(value).filter(isChanged)) as Partial<Value>;
}

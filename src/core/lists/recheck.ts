import { isWithin } from "../../schema/values";
import type { Engine } from "../form/engine";
import { errorEntries, rowsOf } from "../hook-form/rows";
import { isSticky } from "../validation/sticky-errors";

/**
 * Runs a list's rules again after an edit, if the form has been validated. `fresh` names the rows
 * that were added since, which stay clean until they are validated themselves.
 */
export async function recheckList(engine: Engine, name: string, fresh: string[]): Promise<void> {
  const { form, adapter, submission, fields, validator } = engine;
  const isSubmitted = submission.state.hasFailed || adapter.state.isSubmitted;
  if (!isSubmitted && !form.getErrors(name)) return;
  const quiet = isSubmitted ? fresh : rowsOf(form, name).map((_, index) => `${name}.${index}`);
  if (!validator) return recheckWithTrigger(engine, name, quiet);

  await validator.recheck(name, (issue) => {
    const isRule = issue.code === "custom" || isWithin(name, issue.name);
    if (!isRule || quiet.some((row) => isWithin(issue.name, row))) return false;
    const records = fields.recordsOf(issue.name);
    return records.length ? records.some((record) => record.wasValidated) : isSubmitted;
  });
}

async function recheckWithTrigger(
  { form, adapter }: Engine,
  name: string,
  fresh: string[],
): Promise<void> {
  const { revision } = adapter;
  const before = errorEntries(form.getErrors(name), name);
  // Asked for the list alone, a resolver gives its own error or its rows', and never both.
  const rows = rowsOf(form, name).map((_, index) => `${name}.${index}`);
  await form.trigger([name, ...rows, `${name}.root`]);
  if (revision !== adapter.revision) return;
  const shown = new Set(before.map(([path]) => path));
  const early = errorEntries(form.getErrors(name), name)
    .map(([path]) => path)
    .filter((path) => !shown.has(path) && fresh.some((row) => isWithin(path, row)));
  if (early.length) form.clearErrors(early);
  for (const [path, error] of before) {
    if (isSticky(error) && !form.getErrors(path)) form.setError(path, error);
  }
}

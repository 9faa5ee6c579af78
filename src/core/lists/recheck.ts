import { validateScope } from "../../schema/scope";
import { isWithin } from "../../schema/values";
import { syncOtherFields } from "../form/cross-field";
import { isSticky } from "../form/listen";
import { postedValues } from "../form/posted-values";
import type { FormStore } from "../form/store";
import { errorEntries } from "./row-state";
import { rowsOf } from "./write-edit";

/**
 * Runs a list's rules again after an edit, if the form has been judged. `fresh` names the rows
 * that were added since, which stay clean until they have had their turn.
 */
export async function recheckList(store: FormStore, name: string, fresh: string[]): Promise<void> {
  const { form, zod } = store;
  const isJudged = store.hasFailed || store.state.isSubmitted;
  if (!isJudged && !form.getErrors(name)) return;
  const quiet = isJudged ? fresh : rowsOf(store, name).map((_, index) => `${name}.${index}`);
  await (zod ? recheckWithSchema : recheckWithTrigger)(store, name, quiet);
}

async function recheckWithSchema(store: FormStore, name: string, fresh: string[]): Promise<void> {
  const { form, edits } = store;
  const { schema, options } = store.zod!;
  const values = postedValues(store, form.getValues());
  const { scope, issues } = await validateScope(schema, values, name, options);
  if (edits !== store.edits) return;
  const due = issues.filter(
    (issue) => form.getErrors(issue.name) || !fresh.some((row) => isWithin(issue.name, row)),
  );
  // The name of no row, so that the list itself and all of its fields count as "other".
  syncOtherFields(store, `${name}.-`, { scope, issues: due }, undefined, false);
}

async function recheckWithTrigger(store: FormStore, name: string, fresh: string[]): Promise<void> {
  const { form, edits } = store;
  const before = errorEntries(form.getErrors(name), name);
  // Asked for the list alone, a resolver gives its own error or its rows', and never both.
  const rows = rowsOf(store, name).map((_, index) => `${name}.${index}`);
  await form.trigger([name, ...rows, `${name}.root`]);
  if (edits !== store.edits) return;
  const shown = new Set(before.map(([path]) => path));
  const early = errorEntries(form.getErrors(name), name)
    .map(([path]) => path)
    .filter((path) => !shown.has(path) && fresh.some((row) => isWithin(path, row)));
  if (early.length) form.clearErrors(early);
  for (const [path, error] of before) {
    if (isSticky(error) && !form.getErrors(path)) form.setError(path, error);
  }
}

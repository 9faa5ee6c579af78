import { childPlan, chosenBranch } from "../../schema/find";
import { mayBeBlank, planOf, type Plan } from "../../schema/plan";
import { withoutOthers } from "../../schema/read-branches";
import { isGroup, itemsOf, joinName, own, type Values } from "../../schema/values";
import { encodeValue, type Entry } from "../../wire/encode";
import { localeEntryName, rowsEntryName } from "../../wire/names";
import { groupByName } from "./error-tree";
import { fieldsByName, nearest } from "./placed-errors";
import { dotted, holder, plainElements, postedValues } from "./posted-values";
import type { FormStore } from "./store";

/** The entries of one field. A list of plain values repeats its name, as native controls do. */
export function fieldEntries(name: string, value: unknown): Entry[] {
  const items = itemsOf(value);
  // A name that is posted once and blank reads as an empty list, so blank items need their index.
  const isFlat = items?.every((item) => (item ?? "") !== "" && !isGroup(item) && !itemsOf(item));
  return isFlat ? items!.flatMap((item) => encodeValue(name, item)) : encodeValue(name, value);
}

/** The entries for the form's state: what a field holds, and what else the schema knows. */
function stateEntries(store: FormStore, isField: (name: string) => unknown): Entry[] {
  const entries: Entry[] = [];
  function visit(value: unknown, name: string, plan: Plan | undefined): void {
    const items = Array.isArray(value) ? value : undefined;
    if (!isField(name) && (items || isGroup(value))) {
      // A branch that is not chosen keeps its text in the state, and is not posted.
      const branch = plan?.discriminator ? chosenBranch(plan, value) : plan;
      const kept =
        plan?.discriminator && branch ? withoutOthers(plan, branch, value as Values) : value;
      for (const key of Object.keys(kept as object)) {
        const parent = key === plan?.discriminator ? plan : branch;
        const child = parent && childPlan(parent, key, value);
        const path = joinName(name, key);
        if (child || !store.zod || isField(path)) visit(own(value, key), path, child);
      }
      if (items?.length && !entries.at(-1)?.[0].startsWith(`${name}.${items.length - 1}`)) {
        entries.push([rowsEntryName(name), `${items.length}`]);
      }
    } else if (value !== false || (plan && (mayBeBlank(plan) || plan.kind !== "boolean"))) {
      // A box that is not ticked posts nothing, unless nothing would mean "unanswered".
      entries.push(...fieldEntries(name, value));
    }
  }
  visit(postedValues(store, store.form.getValues()), "", store.zod && planOf(store.zod.schema));
  return entries;
}

/**
 * Makes form data say what the form's state says, since that is what was validated. Plain inputs
 * and the pressed button stay as the browser wrote them.
 */
export function writeState(store: FormStore, data: FormData): void {
  const fields = fieldsByName(store);
  const isField = (name: string): unknown => holder(fields.get(name));
  const plain = new Set(plainElements(store).map(({ name }) => dotted(name)));
  const byName = (entries: Entry[]) =>
    groupByName(entries.map(([name, value]) => ({ name, value })));
  const posted = byName([...data]);
  const wanted = byName(
    stateEntries(store, isField).filter(
      ([name]) => !nearest(name, (path) => plain.has(path) || undefined),
    ),
  );

  for (const name of posted.keys()) {
    if (!wanted.has(name) && nearest(dotted(name), isField)) data.delete(name);
  }
  for (const [name, entries] of wanted) {
    const before = posted.get(name) ?? [];
    const isSame =
      before.length === entries.length &&
      before.every(({ value }, i) => value === entries[i]!.value);
    if (isSame) continue;
    if (before.length) data.delete(name);
    for (const { value } of entries) data.append(name, value);
  }
  for (const name of fields.keys()) {
    // A declared locale describes text. A number in the state is posted in the neutral form.
    const locale = localeEntryName(name);
    if (!posted.has(locale)) continue;
    const value: unknown = store.form.getValues(name);
    if (!value || typeof value !== "string") data.delete(locale);
  }
}

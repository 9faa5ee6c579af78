import { childPlan, chosenBranch } from "../../schema/find";
import { mayBeBlank, planOf, type Plan } from "../../schema/plan";
import { withoutOthers } from "../../schema/read-branches";
import { isGroup, itemsOf, joinName, own, type Values } from "../../schema/values";
import type { Schema } from "../../schema/zod";
import { encodeValue, type Entry } from "../../wire/encode";
import { rowsEntryName } from "../../wire/names";

/** The entries of one field. A list of plain values repeats its name, as native controls do. */
export function fieldEntries(name: string, value: unknown): Entry[] {
  const items = itemsOf(value);
  // A name that is posted once and blank reads as an empty list, so blank items need their index.
  const isFlat = items?.every((item) => (item ?? "") !== "" && !isGroup(item) && !itemsOf(item));
  return items && isFlat
    ? items.flatMap((item) => encodeValue(name, item))
    : encodeValue(name, value);
}

/** A box that is not ticked posts nothing, unless nothing would mean "unanswered". */
function postsFalse(plan: Plan | undefined): boolean {
  return !!plan && (mayBeBlank(plan) || plan.kind !== "boolean");
}

/** The entries for a form's values: what a field holds, and what else the schema knows. */
export function valueEntries(
  values: Values,
  schema: Schema | undefined,
  isField: (name: string) => boolean,
): Entry[] {
  const entries: Entry[] = [];

  function visit(value: unknown, name: string, plan: Plan | undefined, isRaw?: boolean): void {
    // A `z.preprocess` function must get a list of one item as a list, so there items have indexes.
    isRaw ||= !!plan?.preprocessed;
    const hasMembers = Array.isArray(value) || isGroup(value);
    if (hasMembers && !isField(name)) visitMembers(value, name, plan, isRaw);
    else if (value !== false || postsFalse(plan)) {
      entries.push(...(isRaw ? encodeValue(name, value) : fieldEntries(name, value)));
    }
  }

  function visitMembers(value: object, name: string, plan: Plan | undefined, isRaw: boolean): void {
    // A branch that is not chosen keeps its text in the state, and is not posted.
    const branch = plan?.discriminator ? chosenBranch(plan, value) : plan;
    const kept =
      plan?.discriminator && branch ? withoutOthers(plan, branch, value as Values) : value;
    for (const key of Object.keys(kept)) {
      const parent = key === plan?.discriminator ? plan : branch;
      const child = parent && childPlan(parent, key, value);
      const path = joinName(name, key);
      if (child || !schema || isField(path)) visit(own(value, key), path, child, isRaw);
    }
    const rows = Array.isArray(value) ? value.length : 0;
    const showsLastRow = entries.at(-1)?.[0].startsWith(`${name}.${rows - 1}`);
    if (rows && !showsLastRow) entries.push([rowsEntryName(name), `${rows}`]);
  }

  visit(values, "", schema && planOf(schema));
  return entries;
}

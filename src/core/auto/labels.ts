import { metaOf, type Plan } from "../../schema/plan";
import type { AutoFieldOverride } from "./layout";
import { humanize, singularOf, withoutId } from "./words";

/** A text from `.meta()` or `.describe()`. */
export function metaText(plan: Plan, key: "title" | "description"): string | undefined {
  const text = metaOf(plan)[key];
  return typeof text === "string" ? text : undefined;
}

/** What a field, a group or a list is called, as plain text. */
export function titleOf(plan: Plan, key: string, override: AutoFieldOverride): string {
  if (typeof override.label === "string") return override.label;
  // A tuple's items count from 1, like rows.
  const guess = /^\d$/.test(key) ? `${+key + 1}` : humanize(key);
  // With options, the person chooses a team and never sees its ID.
  const hasOptions = override.options ?? override.loadOptions;
  return metaText(plan, "title") ?? (hasOptions ? withoutId(guess) : guess);
}

/** What one row is called, in the list that has this key and this title. */
export function rowLabelOf(row: Plan, key: string, title: string): string | undefined {
  const declared = metaText(row, "title");
  if (declared !== undefined || key === "*") return declared;
  // A title of the app's own may be in any language.
  return title === humanize(key) ? singularOf(title) : title;
}

import { metaOf, type Plan } from "./plan";

/** What a `keepIfBlank` field holds and posts when the person asks to remove the stored value. */
export const CLEAR_TEXT = "__clear_stored_value";

/**
 * The key under which a group of form values says which of its withheld fields have a stored
 * value: `{ email: "…", __stored: { password: true } }`. It is no field, and no schema sees it.
 */
export const STORED_KEY = "__stored";

/**
 * Whether a field is marked `.meta({ keepIfBlank: true })`. An edit form cannot show a stored
 * secret, so there a blank means "leave it as it is".
 */
export function keepsIfBlank(plan: Plan): boolean {
  return plan.optional && metaOf(plan).keepIfBlank === true;
}

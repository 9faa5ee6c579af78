export { isWithin, joinName, splitName } from "../schema/values";

/** The entry that carries the pressed button's intent. */
export const INTENT_NAME = "__intent";

/** A field that people never see, and so leave blank. */
export const HONEYPOT_NAME = "__leave_blank";

export const LOCALE_PREFIX = "__locale.";
export const LIST_PREFIX = "__list.";
export const MASK_PREFIX = "__mask.";
export const RANGE_PREFIX = "__range.";
export const ROWS_PREFIX = "__rows.";

/** The entry that declares how the number field called `name` is written. */
export function localeEntryName(name: string): string {
  return LOCALE_PREFIX + name;
}

/** The entry that holds a whole list as one text: `red, green`. */
export function listEntryName(name: string): string {
  return LIST_PREFIX + name;
}

/** The entry that gives the mask of the field called `name`: `000-000`. */
export function maskEntryName(name: string): string {
  return MASK_PREFIX + name;
}

/** The entry that says that the list called `name` is the low and the high end of a range. */
export function rangeEntryName(name: string): string {
  return RANGE_PREFIX + name;
}

/** The entry that gives a list's length, so that a row which posts nothing is still a row. */
export function rowsEntryName(name: string): string {
  return ROWS_PREFIX + name;
}

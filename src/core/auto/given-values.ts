import { itemsOf, own, splitName } from "../../schema/values";
import { encodeValue, type Entry } from "../../wire/encode";
import { ROWS_PREFIX } from "../../wire/names";
import type { SchemaSettings } from "../form/index";

/** The entries of a value that somebody must have given: not blanks, nor unticked boxes. */
export function filledEntries(name: string, value: unknown): Entry[] {
  return encodeValue(name, value).filter(([key, text]) =>
    key.startsWith(ROWS_PREFIX) ? text !== "0" : text !== "" && text !== "off",
  );
}

/** What the app itself gave as this field's default. The form's state has blanks filled in. */
export function givenValue(settings: SchemaSettings | undefined, name: string): unknown {
  return splitName(name).reduce<unknown>(own, settings?.defaults);
}

/** Whether the value at a path has a line break. `*` stands for any row of a list. */
export function hasLineBreak(value: unknown, [key, ...rest]: string[]): boolean {
  if (key === undefined) return typeof value === "string" && /[\r\n]/.test(value);
  const members = key === "*" ? (itemsOf(value) ?? []) : [own(value, key)];
  return members.some((member) => hasLineBreak(member, rest));
}

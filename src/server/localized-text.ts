import { localizedNumberReader } from "../schema/localized-number";
import type { NumberReader, ValidateOptions } from "../schema/options";
import { isGroup, joinName } from "../schema/values";
import { Refusal } from "../wire/limits";

/** No page has this many notations, and each takes about a millisecond to prepare. */
const MAX_DECLARATIONS = 200;

/** The readers for the locales that a submission declares, by field name. */
export function numberReadersFor(locales: Map<string, string>): ValidateOptions["numberReaders"] {
  if (!locales.size) return undefined;
  if (new Set(locales.values()).size > MAX_DECLARATIONS) throw new Refusal("malformed");
  return (name): NumberReader | undefined => {
    // A list of numbers may declare once for all its rows.
    const declaration = locales.get(name) ?? locales.get(name.replace(/\.\d+$/, ""));
    return declaration ? localizedNumberReader(declaration) : undefined;
  };
}

/** Text with the number that its locale made of it, so that the two move together in a list. */
export class LocalizedText {
  readonly text: string;
  readonly number: number;
  constructor(text: string, number: number) {
    this.text = text;
    this.number = number;
  }
}

/** A copy of `value` in which the text of each field that declared a locale has been read. */
export function localize(
  value: unknown,
  readers: NonNullable<ValidateOptions["numberReaders"]>,
  name = "",
): unknown {
  const child = (member: unknown, key: string | number): unknown =>
    localize(member, readers, joinName(name, key));
  if (Array.isArray(value)) return value.map(child);
  if (isGroup(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, v]) => [key, child(v, key)]));
  }
  const number = typeof value === "string" ? readers(name)?.(value) : undefined;
  return number === undefined ? value : new LocalizedText(value as string, number);
}

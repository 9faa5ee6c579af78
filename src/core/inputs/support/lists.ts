import { rowsEntryName } from "../../../wire/names";
import type { HiddenInputProps, InputField } from "./types";

/** The items of a list in the form's state, where a blank may be `null` or `""`. */
export function listOf(value: unknown): unknown[] {
  if (value == null || value === "") return [];
  const isList = typeof value === "object" && Symbol.iterator in value;
  return isList ? [...(value as Iterable<unknown>)] : [value];
}

/** Posts a list whose own input has no name. The last entry says that an empty list is there. */
export function postedList(
  { name, disabled }: InputField,
  texts: readonly string[],
): HiddenInputProps[] {
  return [
    ...texts.map((value): HiddenInputProps => ({ type: "hidden", name, value, disabled })),
    { type: "hidden", name: rowsEntryName(name), value: "0", disabled },
  ];
}

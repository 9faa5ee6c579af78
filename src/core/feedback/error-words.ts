import { planAt } from "../../schema/find";
import { metaOf } from "../../schema/plan";
import { isIndex, splitName } from "../../schema/values";
import { labelAt } from "../fields/locate";
import type { Engine } from "../form/engine";
import type { FormPartStrings } from "../strings/form";
import type { PlacedError } from "./placement";

/** `guests.1.firstName` gives "Guests 2 first name". */
function wordsOf(name: string): string {
  const words = splitName(name)
    .map((key) => (isIndex(key) ? Number(key) + 1 : key))
    .join(" ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[_-]+/g, " ")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What an error's field is called: by its label, else by the schema's title, else by its name. */
export function labelOf({ fields, settings }: Engine, { name, place }: PlacedError): string {
  const label = place && labelAt(place, fields);
  if (label) return label;
  const plan = settings && planAt(settings.schema, name);
  const title = plan && metaOf(plan).title;
  return typeof title === "string" ? title : wordsOf(name);
}

/** Whether a message says by itself which field it is about. */
function namesItsField(message: string, label: string): boolean {
  const wordsIn = (text: string): string =>
    ` ${text
      .toLowerCase()
      .split(/[\s\p{P}]+/u)
      .join(" ")} `;
  return wordsIn(message).includes(wordsIn(label));
}

/** A message for a place that is far from its field: "Street: Required". */
export function namedMessage(
  label: string,
  message: string,
  strings: Required<Pick<FormPartStrings, "namedError">>,
): string {
  return namesItsField(message, label) ? message : strings.namedError(label, message);
}

import { planOf } from "../schema/plan";
import { isFilePlaceholder, isIndex, type Values } from "../schema/values";
import type { Schema } from "../schema/zod";
import { MAX_NAME_LENGTH, Refusal, type Limits } from "./limits";
import { readListText } from "./list-text";
import { HONEYPOT_NAME, INTENT_NAME, LIST_PREFIX, LOCALE_PREFIX, ROWS_PREFIX } from "./names";
import { rootSlotOf } from "./slots";
import { TreeBuilder } from "./tree-builder";

export type PostedEntry = readonly [name: string, value: string | Blob];

export interface Decoded {
  /** Text and files, nested by name. Nothing has been read as a type yet. */
  values: Values;
  /** The declaration of each number field that made one, by dotted name. */
  locales: Map<string, string>;
}

/** What React, browsers and common CSRF guards add to a form. */
const FRAMEWORK_NAME =
  /^(\$ACTION|_charset_$|_method$|_?csrf([_-]?token)?$|authenticity_token$|csrfmiddlewaretoken$|__RequestVerificationToken$)/i;

/** Nests a submission's entries. Throws a `Refusal` at the first entry that is past a limit. */
export function decode(schema: Schema, entries: readonly PostedEntry[], limits: Limits): Decoded {
  const root = rootSlotOf(planOf(schema));
  const tree = new TreeBuilder(root, limits);
  const locales = new Map<string, string>();
  const lengths: [name: string, length: number][] = [];
  let count = entries.length;
  const isFrameworks = (name: string): boolean =>
    FRAMEWORK_NAME.test(name) && !root.fields.has(name);

  for (const [name, value] of entries) {
    if (name[0] === "_" && isOurs(name)) {
      if (typeof value !== "string" || name.length > MAX_NAME_LENGTH) continue;
      if (name.startsWith(LOCALE_PREFIX)) {
        const field = tree.normalize(name.slice(LOCALE_PREFIX.length));
        if (field && value.length <= MAX_NAME_LENGTH) locales.set(field, value);
      } else if (name.startsWith(ROWS_PREFIX) && isIndex(value)) {
        lengths.push([name.slice(ROWS_PREFIX.length), +value]);
      } else if (name.startsWith(LIST_PREFIX)) {
        const list = name.slice(LIST_PREFIX.length);
        for (const item of readListText(value)) {
          if (++count > limits.entries) throw new Refusal("entries");
          tree.add(list, item);
        }
        lengths.push([list, 0]);
      }
    } else if (root.takesAnyKey && isFrameworks(name)) {
      continue;
    } else if (typeof value === "string" || !isFilePlaceholder(value)) {
      tree.add(name, value);
    } else if (/[.[]\d+[.\]]|\.\d+$/.test(name)) {
      // No file was chosen, but its row is there.
      tree.add(name, undefined);
    }
  }
  // Last, so that a repeated name fills a list from its start.
  for (const [name, length] of lengths) tree.lengthen(name, length);
  return { values: tree.values, locales };
}

function isOurs(name: string): boolean {
  return (
    name === INTENT_NAME ||
    name === HONEYPOT_NAME ||
    name.startsWith(LIST_PREFIX) ||
    name.startsWith(LOCALE_PREFIX) ||
    name.startsWith(ROWS_PREFIX)
  );
}

import { planOf } from "../schema/plan";
import { readNumber } from "../schema/read-text";
import { isFilePlaceholder, isIndex, type Values } from "../schema/values";
import type { Schema } from "../schema/zod";
import { MAX_NAME_LENGTH, Refusal, type Limits } from "./limits";
import { readListText } from "./list-text";
import { applyMask } from "./mask";
import {
  HONEYPOT_NAME,
  INTENT_NAME,
  LIST_PREFIX,
  LOCALE_PREFIX,
  MASK_PREFIX,
  RANGE_PREFIX,
  ROWS_PREFIX,
} from "./names";
import { rootSlotOf } from "./slots";
import { TreeBuilder } from "./tree-builder";

/** The value is text or a file, unless it comes from JSON. */
export type PostedEntry = readonly [name: string, value: unknown];

export interface Posted {
  entries: readonly PostedEntry[];
  /** Its values have their types and their structure already. */
  isJson?: boolean;
}

export interface Decoded {
  /** Text and files, nested by name. Nothing has been read as a type yet. */
  values: Values;
  /** The declaration of each number field that made one, by name. */
  locales: Map<string, string>;
}

/** What React, browsers and common CSRF guards add to a form. */
const FRAMEWORK_NAME =
  /^(\$ACTION|_charset_$|_method$|_?csrf([_-]?token)?$|authenticity_token$|csrfmiddlewaretoken$|__RequestVerificationToken$)/i;

/** Nests a submission's entries. Throws a `Refusal` at the first entry that is past a limit. */
export function decode(schema: Schema, { entries, isJson }: Posted, limits: Limits): Decoded {
  const root = rootSlotOf(planOf(schema));
  const tree = new TreeBuilder(root, limits);
  const locales = new Map<string, string>();
  const lengths: [name: string, length: number][] = [];
  const rewrites = new Map<string, (posted: unknown) => unknown>();
  let count = entries.length;
  const isFrameworks = (name: string): boolean =>
    FRAMEWORK_NAME.test(name) && !root.fields.has(name);

  for (const { 0: name, 1: value } of entries) {
    if (name[0] === "_" && isOurs(name)) {
      if (typeof value !== "string" || name.length > MAX_NAME_LENGTH) continue;
      if (name.startsWith(LOCALE_PREFIX)) {
        const field = tree.normalize(name.slice(LOCALE_PREFIX.length));
        if (field && value.length <= MAX_NAME_LENGTH) locales.set(field, value);
      } else if (name.startsWith(ROWS_PREFIX) && isIndex(value)) {
        lengths.push([name.slice(ROWS_PREFIX.length), +value]);
      } else if (name.startsWith(MASK_PREFIX)) {
        rewrites.set(name.slice(MASK_PREFIX.length), (text) =>
          typeof text === "string" ? applyMask(text, value) : text,
        );
      } else if (name.startsWith(RANGE_PREFIX)) {
        rewrites.set(name.slice(RANGE_PREFIX.length), lowEndFirst);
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
    } else if (isJson) {
      tree.addWhole(name, value);
    } else if (typeof value === "string" || !isFilePlaceholder(value)) {
      tree.add(name, value);
    } else if (/[.[]\d+[.\]]|\.\d+$/.test(name)) {
      // No file was chosen, but its row is there.
      tree.add(name, undefined);
    }
  }
  // Last, so that a repeated name fills a list from its start.
  for (const [name, length] of lengths) tree.lengthen(name, length);
  for (const [name, change] of rewrites) tree.rewrite(name, change);
  return { values: tree.values, locales };
}

/** Without scripts, the two sliders of a range can cross. */
function lowEndFirst(ends: unknown): unknown {
  if (!Array.isArray(ends) || ends.length !== 2) return ends;
  const [first = NaN, second = NaN] = ends.map((end) =>
    typeof end === "string" ? readNumber(end) : undefined,
  );
  return first > second ? [ends[1], ends[0]] : ends;
}

function isOurs(name: string): boolean {
  return (
    name === INTENT_NAME ||
    name === HONEYPOT_NAME ||
    name.startsWith(LIST_PREFIX) ||
    name.startsWith(LOCALE_PREFIX) ||
    name.startsWith(MASK_PREFIX) ||
    name.startsWith(RANGE_PREFIX) ||
    name.startsWith(ROWS_PREFIX)
  );
}

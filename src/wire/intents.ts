import { isGroup, isIndex, own, splitName } from "../schema/values";

export type ListIntent =
  | { type: "insert"; name: string; index?: number; value?: unknown }
  | { type: "remove"; name: string; index: number }
  | { type: "move"; name: string; from: number; to: number }
  | { type: "replace"; name: string; index: number; value: unknown };

/** A built-in intent. `name` is a list's, or that of the one field to validate. */
export type Intent = ListIntent | { type: "validate"; name?: string } | { type: "reset" };

/** Keeps built-in intents apart from an app's own, which may well be called "remove". */
export const INTENT_PREFIX = "formstead:";

/** The `value` of a submit button named `__intent`. A row's `value` must be JSON. */
export function serializeIntent(intent: Intent): string {
  return INTENT_PREFIX + JSON.stringify(intent);
}

/** A built-in intent; the text itself for an app's own; `undefined` if it is malformed. */
export function parseIntent(text: string): Intent | string | undefined {
  if (!text.startsWith(INTENT_PREFIX)) return text;
  try {
    const intent = JSON.parse(text.slice(INTENT_PREFIX.length)) as Record<string, unknown>;
    const { type, name, index, from, to } = intent;
    const isPlace = (place: unknown): boolean => Number.isSafeInteger(place) && +place! >= 0;
    const wellFormed =
      type === "reset" ||
      (type === "validate" && name === undefined) ||
      (typeof name === "string" &&
        (type === "validate" ||
          (type === "insert" && (index === undefined || isPlace(index))) ||
          (type === "move" && isPlace(from) && isPlace(to)) ||
          ((type === "remove" || (type === "replace" && "value" in intent)) && isPlace(index))));
    return wellFormed ? (intent as Intent) : undefined;
  } catch {
    return undefined;
  }
}

/** The rows after an edit. One that points at no row changes nothing. */
export function editList(rows: readonly unknown[], intent: ListIntent): unknown[] {
  const edited = [...rows];
  if (intent.type === "insert") edited.splice(intent.index ?? rows.length, 0, intent.value);
  else if (intent.type === "remove") edited.splice(intent.index, 1);
  else if (intent.type === "move") edited.splice(intent.to, 0, ...edited.splice(intent.from, 1));
  else if (intent.index < rows.length) edited[intent.index] = intent.value;
  return edited;
}

/** The values after an intent, which are `defaults` after a reset. Never changes its arguments. */
export function applyIntent<T extends object>(values: T, intent: Intent, defaults = {} as T): T {
  if (intent.type === "reset") return defaults;
  if (intent.type === "validate") return values;
  const update = (parent: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return editList(Array.isArray(parent) ? parent : [], intent);
    if (!Array.isArray(parent)) {
      return { ...(isGroup(parent) && parent), [key]: update(own(parent, key), rest) };
    }
    return parent.map((row, index) => (isIndex(key) && index === +key ? update(row, rest) : row));
  };
  return update(values, splitName(intent.name)) as T;
}

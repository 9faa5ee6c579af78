export type Values = Record<string, unknown>;

/** True for a group of fields, as opposed to a list or a value such as a Date or a File. */
export function isGroup(value: unknown): value is Values {
  if (!value || typeof value !== "object") return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Reads a member without ever reaching a prototype. */
export function own(parent: unknown, key: string | number): unknown {
  return parent && typeof parent === "object" && Object.hasOwn(parent, key)
    ? (parent as Values)[key]
    : undefined;
}

/** The items of an array, a Set or a FileList; `undefined` for anything else. */
export function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return value && typeof value === "object" && Symbol.iterator in value
    ? [...(value as Iterable<unknown>)]
    : undefined;
}

/**
 * A file input with nothing chosen posts a nameless, empty file. A server that copies it into a
 * new FormData, as React does for an action, ends up calling it "undefined" or "blob".
 */
export function isFilePlaceholder(value: unknown): boolean {
  if (!(value instanceof Blob) || value.size) return false;
  const { name, type } = value as File;
  return !name || (type === "application/octet-stream" && /^(undefined|blob)$/.test(name));
}

/** A single value as it is posted: text, unless it is a file, a group, a list or missing. */
export function toPosted(value: unknown): unknown {
  if (value === null) return "";
  if (typeof value === "boolean") return value ? "on" : "off";
  if (value instanceof Date) {
    return value.toJSON()?.replace("T00:00:00.000Z", "") ?? "Invalid Date";
  }
  if (typeof value === "object") return isFilePlaceholder(value) ? undefined : value;
  return value === undefined ? value : String(value);
}

/** `toPosted`, all the way down. */
export function asPosted(value: unknown): unknown {
  if (!isGroup(value)) return itemsOf(value)?.map(asPosted) ?? toPosted(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asPosted(item)]));
}

/** How many values somebody entered: those that are neither blank nor an unticked box. */
export function countEntered(value: unknown): number {
  const members = isGroup(value) ? Object.values(value) : itemsOf(value);
  if (members) return members.reduce<number>((sum, member) => sum + countEntered(member), 0);
  const posted = toPosted(value);
  return posted && posted !== "off" ? 1 : 0;
}

/** The name of one child. A key that holds a dot goes in brackets: `hosts[example.com]`. */
export function joinName(parent: string, key: string | number): string {
  if (typeof key === "string" && /[.[]/.test(key)) return `${parent}[${key}]`;
  return parent ? `${parent}.${key}` : `${key}`;
}

/** The keys of a name. `rows[0].qty` and `rows.0.qty` give the same; `""` gives none. */
export function splitName(name: string): string[] {
  const parts = name.match(/\[[^\]]*\]?|[^.[]+/g) ?? [];
  if (!name.includes("[")) return parts;
  return parts.map((part) => part.replace(/^\[([^\]]*)\]?$/, "$1")).filter(Boolean);
}

/** The one spelling of the name that has these keys. */
export function toName(keys: readonly string[]): string {
  return keys.reduce<string>(joinName, "");
}

/** A name with dots alone, as a reply's keys have it: `hosts.example.com`. */
export function dottedName(name: string): string {
  return splitName(name).join(".");
}

export function valueAt(values: unknown, name: string): unknown {
  return splitName(name).reduce(own, values);
}

/** Whether `name` is `scope` or lies beneath it. The scope `""` is the whole form. */
export function isWithin(name: string, scope: string): boolean {
  if (!scope || name === scope) return true;
  const next = name[scope.length];
  return (next === "." || next === "[") && name.startsWith(scope);
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** Continues at once with a value, or later with a promise of one. */
export function andThen<T, U>(value: T | Promise<T>, next: (value: T) => U): U | Promise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

import { isGroup, own, type Values } from "../../schema/values";

const isObject = (value: unknown): value is object => !!value && typeof value === "object";

/** A deep copy of groups and lists, since React Hook Form edits its own in place. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isGroup(value)) return value;
  const copy: Values = { ...value };
  for (const key in copy) if (isObject(copy[key])) copy[key] = copyOf(copy[key]);
  return copy as Value;
}

/**
 * Whether two values hold the same. An object that shows none of its contents, such as a file, is
 * the same only as itself. `parents` ends the search in a record that refers back to itself.
 */
export function isSameValue(a: unknown, b: unknown, parents: object[] = []): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (parents.includes(a)) return true;
  if (a instanceof Date || b instanceof Date) return Object.is(a.valueOf(), b.valueOf());
  const path = [...parents, a];
  if (Symbol.iterator in a && Symbol.iterator in b) {
    const [these, those] = [[...(a as unknown[])], [...(b as unknown[])]];
    return (
      these.length === those.length && these.every((item, i) => isSameValue(item, those[i], path))
    );
  }
  if (Array.isArray(a) || Array.isArray(b)) return false;
  const keys = Object.keys({ ...a, ...b });
  if (!keys.length || a instanceof Blob) return isGroup(a) && isGroup(b);
  return keys.every((key) => isSameValue(own(a, key), own(b, key), path));
}

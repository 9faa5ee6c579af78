import { splitName } from "../../schema/values";

function contains(outer: string, inner: string): boolean {
  return inner.startsWith(outer) && (inner[outer.length] ?? ".") === ".";
}

/** Whether two names are the same, or one lies beneath the other. */
export function isRelated(a: string, b: string): boolean {
  return contains(a, b) || contains(b, a);
}

/** A name as React Hook Form signals it: `rows[0].tags[]` gives `rows.0.tags`. */
export function dotted(name: string): string {
  return name.includes("[") ? splitName(name).join(".") : name;
}

/** What `find` gives for `name`, or else for the nearest name above it. */
export function nearest<Found>(
  name: string,
  find: (name: string) => Found | undefined,
): Found | undefined {
  for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) {
    const found = find(name.slice(0, end));
    if (found !== undefined) return found;
  }
  return undefined;
}

export function groupByName<Item extends { name: string }>(
  items: Iterable<Item>,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.name);
    if (group) group.push(item);
    else groups.set(item.name, [item]);
  }
  return groups;
}

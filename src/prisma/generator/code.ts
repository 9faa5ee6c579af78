// Everything from the Prisma schema enters generated code through `literal`, `key` or
// `identifier`, and never through a comment. That is what keeps text from becoming code.

/** An expression and the methods called on it: `["z.string()", ".max(80)"]`. */
export type Chain = string[];

const WIDTH = 100;
/** Line separators, and the direction marks that make code read differently than it runs. */
const INVISIBLE = /[\u0085\u2028-\u202e\u2066-\u2069]/g;

const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, "0");

export function literal(value: unknown): string {
  if (value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "object" && value !== null) {
    const entries = Object.entries(value).map(([name, item]) => `${key(name)}: ${literal(item)}`);
    return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
  }
  return JSON.stringify(value).replace(INVISIBLE, (character) => `\\u${hex(character)}`);
}

export function key(name: string): string {
  // Only a computed `__proto__` is an ordinary property.
  if (name === "__proto__") return `[${literal(name)}]`;
  return /^[A-Za-z_]\w*$/.test(name) ? name : literal(name);
}

/** Callers add a suffix, so the result is never a reserved word. Prisma names hold no `$`. */
export function identifier(name: string): string {
  return name.replace(/^\P{ID_Start}|\P{ID_Continue}/gu, (character) => `$${hex(character)}`);
}

/** `name(a, b)`, leaving out arguments that were not given. */
export function call(name: string, ...args: unknown[]): string {
  const given = args.filter((argument) => argument !== undefined);
  return `${name}(${given.map(literal).join(", ")})`;
}

/** One property of an object, on one line where it fits. */
export function property(name: string, chain: Chain, indent: string): string {
  const start = `${indent}${key(name)}: `;
  const line = `${start}${chain.join("")},`;
  return line.length <= WIDTH ? line : `${start}${chain.join(`\n${indent}  `)},`;
}

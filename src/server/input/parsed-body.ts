import { isGroup, type Values } from "../../schema/values";
import type { PostedEntry } from "../../wire/decode";
import { Refusal, type Limits } from "../../wire/limits";
import { isFrameworkPart, readFrameworkPart } from "./uploads";

/**
 * The entries that a framework made this body of. Parsers gather a repeated name into a list, and
 * some nest `a[b]`; each leaves the rest of a name as it was posted.
 */
export async function entriesOfParsedBody(body: Values, limits: Limits): Promise<PostedEntry[]> {
  const entries: [string, unknown][] = [];
  function visit(value: unknown, name: string, depth: number): void {
    if (depth > limits.depth + 1) throw new Refusal("depth");
    if (value === undefined) return;
    if (isSingle(value)) {
      if (entries.push([name, value]) > limits.entries) throw new Refusal("entries");
      return;
    }
    const isRepeated = name.endsWith("[]") ? Array.isArray(value) : isOfRepeatedName(value);
    for (const [key, member] of Object.entries(value as object)) {
      visit(member, isRepeated ? name : `${name}[${key}]`, depth + 1);
    }
  }
  for (const [name, value] of Object.entries(body)) visit(value, name, 1);
  for (const entry of entries) {
    if (isFrameworkPart(entry[1])) entry[1] = await readFrameworkPart(entry[1], entry[0]);
  }
  return entries;
}

/** A list of one, or one with gaps or groups, can only have come from names with an index. */
function isOfRepeatedName(value: unknown): boolean {
  if (!Array.isArray(value) || value.length < 2) return false;
  return Object.keys(value).length === value.length && value.every(isSingle);
}

function isSingle(value: unknown): boolean {
  return !(Array.isArray(value) || isGroup(value)) || isFrameworkPart(value);
}

/** Whether an object holds what no form can post, such as a number, `null` or an empty list. */
export function holdsTypedValues(value: unknown, depthLeft: number): boolean {
  if (depthLeft < 0) throw new Refusal("depth");
  const isPostable = typeof value === "string" || value instanceof Blob || isFrameworkPart(value);
  if (isPostable || value === undefined) return false;
  if (isSingle(value) || (Array.isArray(value) && !value.length)) return true;
  return Object.values(value as object).some((member) => holdsTypedValues(member, depthLeft - 1));
}

/** About how many bytes a parsed body was sent in: its text and its files. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (value instanceof Blob) return value.size;
  if (isSingle(value)) return 0;
  return Object.values(value as object).reduce<number>((sum, member) => sum + sizeOf(member), 0);
}

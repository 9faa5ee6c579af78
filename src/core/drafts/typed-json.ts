import { isGroup } from "../../schema/values";

// docs/reference/draft-format.md describes this encoding. Stored drafts depend on all of it.

const tagged = ($type: string, value?: unknown): object => ({ $type, value });

function mapMembers(group: object, convert: (member: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(group).map(([key, member]) => [key, convert(member)]));
}

/** A value as JSON can hold it, with a tag on each type that JSON would lose. */
export function toTypedJson(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, toTypedJson);
  if (isGroup(value)) {
    const members = mapMembers(value, toTypedJson);
    return Object.hasOwn(value, "$type") ? tagged("object", members) : members;
  }
  if (value instanceof Date) return tagged("date", value.toJSON());
  if (value instanceof Set) return tagged("set", toTypedJson([...value]));
  if (value instanceof Map) return tagged("map", toTypedJson([...value]));
  if (typeof value === "bigint") return tagged("bigint", `${value}`);
  if (typeof value === "number") return isFinite(value) ? value : tagged("number", `${value}`);
  const isPlain = value === null || typeof value === "string" || typeof value === "boolean";
  return isPlain ? value : tagged("undefined");
}

/** The reverse. It throws on a tag that it does not know or whose value is malformed. */
export function fromTypedJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromTypedJson);
  if (!isGroup(json)) return json;
  if (!Object.hasOwn(json, "$type")) return mapMembers(json, fromTypedJson);
  const { $type, value } = json;
  switch ($type) {
    case "object":
      return mapMembers(value as object, fromTypedJson);
    case "date":
      return new Date(typeof value === "string" ? value : NaN);
    case "set":
      return new Set((value as unknown[]).map(fromTypedJson));
    case "map":
      return new Map((value as unknown[]).map(fromTypedJson) as [unknown, unknown][]);
    case "bigint":
      return BigInt(value as string);
    case "number":
      return Number(value);
    case "undefined":
      return undefined;
    default:
      throw new TypeError(`A draft holds a value of the unknown type "${$type}".`);
  }
}

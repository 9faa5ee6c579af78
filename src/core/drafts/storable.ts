import { isGroup, own } from "../../schema/values";
import { isSameAnswer } from "../saving/changes";
import type { Secrets } from "./secrets";

export const LEFT_OUT: unique symbol = Symbol("left out");

/** The members that were not left out, each as `convert` gives it. */
export function keptMembers(
  group: object,
  convert: (member: unknown, key: string) => unknown,
): Record<string, unknown> {
  const members = Object.entries(group).map(([key, member]) => [key, convert(member, key)]);
  return Object.fromEntries(members.filter(([, member]) => member !== LEFT_OUT));
}

/** A value without its secrets, its files and the objects that no draft could make again. */
export function storable(value: unknown, path: string[], secrets: Pick<Secrets, "has">): unknown {
  const inner = (member: unknown, key: string | number): unknown =>
    storable(member, [...path, `${key}`], secrets);
  if (secrets.has(path)) return LEFT_OUT;
  if (isGroup(value)) return keptMembers(value, inner);
  if (value instanceof Map) {
    const entries = [...value].map(([key, member]) => [key, inner(member, key)] as const);
    return new Map(entries.filter(([, member]) => member !== LEFT_OUT));
  }
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...value].map(inner);
    if (items.includes(LEFT_OUT)) return LEFT_OUT;
    return value instanceof Set ? new Set(items) : items;
  }
  const isObject = typeof value === "function" || (!!value && typeof value === "object");
  return isObject && !(value instanceof Date) ? LEFT_OUT : value;
}

/**
 * Gives the rows of a restored list back the secrets and files that the form has for them. Without
 * this, saving the restored form would erase them.
 */
export function withUnstored(
  stored: unknown,
  current: unknown,
  path: string[],
  secrets: Pick<Secrets, "has">,
): unknown {
  if (isGroup(stored) && isGroup(current)) {
    const unstored = keptMembers(current, (member, key) =>
      storable(member, [...path, key], secrets) === LEFT_OUT ? member : LEFT_OUT,
    );
    const members = keptMembers(stored, (member, key) =>
      withUnstored(member, own(current, key), [...path, key], secrets),
    );
    return { ...members, ...unstored };
  }
  if (!Array.isArray(stored) || !Array.isArray(current) || !stored.some(isGroup)) return stored;

  const visible = current.map((row, index) => storable(row, [...path, `${index}`], secrets));
  const origins = stored.map((row) => {
    const id = own(row, "id");
    return visible.findIndex((other) => (id ? own(other, "id") === id : isSameAnswer(row, other)));
  });
  // An edited row with no id is known only by its place, and only if no other row has left its own.
  const isInPlace =
    stored.length >= current.length && origins.every((origin, i) => origin < 0 || origin === i);
  return stored.map((row, index) => {
    const isAtOwnPlace = origins[index]! < 0 && isInPlace && !own(current[index], "id");
    const origin = current[isAtOwnPlace ? index : origins[index]!];
    return withUnstored(row, origin, [...path, `${index}`], secrets);
  });
}

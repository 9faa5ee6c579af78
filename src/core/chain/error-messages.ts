import type { ChainState } from "./chain-state";

/** One message, and the dotted name that it belongs to. */
export interface NamedMessage {
  name: string;
  message: string;
  type?: string;
}

const ERROR_KEYS = ["type", "message", "types", "ref"];

const isText = (value: unknown): value is string => typeof value === "string";

/**
 * Every message in React Hook Form's error tree for `name`: its own, a list's `root`, and its
 * children's. An error with no words gives an empty message, so that it is never lost.
 */
export function listErrors(
  node: unknown,
  name: string,
  found: NamedMessage[] = [],
): NamedMessage[] {
  if (!node || typeof node !== "object") return found;
  const members = node as Record<string, unknown>;
  // A field may itself be called "type", "message" or "ref", so the values decide, not the keys.
  const { type, message, types } = members;
  const isError = isText(type) || isText(message);
  if (isError) {
    const texts = types ? [message ?? "", ...Object.values(types)].flat() : [message ?? ""];
    for (const text of texts)
      if (isText(text)) found.push({ name, message: text, type } as NamedMessage);
  }
  for (const key in members) {
    if (isError && ERROR_KEYS.includes(key)) continue;
    listErrors(members[key], key === "root" ? name : `${name}.${key}`, found);
  }
  return found;
}

/** The messages for a field, leaving out those that a field nested in it shows. */
export function messagesOf(
  chain: ChainState,
  name: string,
  error: unknown,
  fallback = "Invalid",
): string[] {
  const messages = listErrors(error, name)
    .filter((one) => one.name === name || chain.fields.named(one.name).length === 0)
    .map((one) => one.message || fallback);
  return Array.from(new Set(messages));
}

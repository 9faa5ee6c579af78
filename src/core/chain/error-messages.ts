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
export function listErrors(node: unknown, name: string): NamedMessage[] {
  if (!node || typeof node !== "object") return [];
  // A field may itself be called "type", "message" or "ref", so the values decide, not the keys.
  const { type, message, types } = node as Record<string, unknown>;
  const isError = isText(type) || isText(message);
  const texts = isError ? [message ?? "", ...Object.values(types ?? {})].flat().filter(isText) : [];
  return [
    ...texts.map((message) => ({ name, message, type }) as NamedMessage),
    ...Object.entries(node)
      .filter(([key]) => !isError || !ERROR_KEYS.includes(key))
      .flatMap(([key, child]) => listErrors(child, key === "root" ? name : `${name}.${key}`)),
  ];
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

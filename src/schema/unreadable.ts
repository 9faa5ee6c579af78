import type { ValueMessageKey } from "./messages";

const CAUSE = Symbol();

/** Stands for text that cannot be read. Zod refuses it as of the wrong type, and we say why. */
export function unreadable(cause: ValueMessageKey): object {
  return { [CAUSE]: cause };
}

export function causeOf(value: unknown): ValueMessageKey | undefined {
  return (value as { [CAUSE]?: ValueMessageKey } | null | undefined)?.[CAUSE];
}

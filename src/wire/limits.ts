import type { Messages } from "../schema/messages";

export interface Limits {
  /** Entries in a submission, whether or not the schema knows them. */
  entries: number;
  /** Keys in one name: `rows.0.qty` has three. */
  depth: number;
  /** Items in one list. */
  listItems: number;
  /** Items in all lists together, skipped places included. */
  listSlots: number;
  /** Required values that are missing or unreadable. Each costs an error; a skipped row has many. */
  missing: number;
  /** Bytes in the body of a request. */
  bodyBytes: number;
}

export const defaultLimits: Readonly<Limits> = {
  entries: 50_000,
  depth: 32,
  listItems: 10_000,
  listSlots: 100_000,
  missing: 100_000,
  bodyBytes: 33_554_432,
};

/** V8 hashes a far longer string by its length alone, so that many such keys take quadratic time. */
export const MAX_NAME_LENGTH = 4096;

/** Stops the reading of a submission. `parseForm` turns it into a result. */
export class Refusal extends Error {
  reason: "malformed" | "encoding" | "spam" | "work" | keyof Limits;
  constructor(reason: Refusal["reason"]) {
    super(reason);
    this.reason = reason;
  }
}

export function limitMessageKey(limit: keyof Limits | "work"): keyof Messages {
  return `limit${limit[0]!.toUpperCase()}${limit.slice(1)}` as keyof Messages;
}

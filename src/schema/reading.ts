import type { ValidateOptions } from "./options";
import type { Blanks, Plan } from "./plan";
import { keepsIfBlank } from "./stored-secret";
import { toPosted } from "./values";
import type { Schema } from "./zod";

/** One walk over a form's values. The counts tell a parent what its children held. */
export interface Reading {
  options: ValidateOptions;
  /**
   * Where the values come from, if not from a form: a `z.preprocess` function, or JSON. There a
   * value that is not text has its type already.
   */
  origin?: "function" | "json";
  /** Values that somebody entered. */
  filled: number;
  /** Entered values that the schema has a place for, counted alike whatever their type. */
  used: number;
  /** Values that an untouched form can hold too: `false`, and rows. */
  implied: number;
  /** Values that are missing or not of their type. */
  misses: number;
  /** Keep the keys that an object does not list, for the other side of an intersection. */
  keepsUnknown?: { of: unknown };
  /** Both sides of an intersection read this value, so it must stay plain for the second. */
  isShared?: boolean;
  /** The containers that are being filled in for want of a value. Ends a recursive schema. */
  missing: Schema[];
  /** Lets the server stop early, by throwing. */
  guard?: {
    afterRow(misses: number): void;
    beforeUnion(value: unknown): void;
    beforeJson(value: unknown): void;
  };
}

/** `readValue`, as the readers of its parts are given it to go on with. */
export type ReadValue = (plan: Plan, value: unknown, name: string, reading: Reading) => unknown;

export function startReading(options: ValidateOptions, origin?: Reading["origin"]): Reading {
  return { options, origin, filled: 0, used: 0, implied: 0, misses: 0, missing: [] };
}

/** What no answer reads as. `posted` tells a blank entry from none. */
export function readBlank(plan: Blanks, posted: boolean): unknown {
  if (plan.nullable && (posted || !plan.optional)) return null;
  return plan.emptyText && (posted || !plan.optional) && !plan.getDefault ? "" : undefined;
}

/** Whether a blank asks to keep a stored secret. Only in JSON does `null` ask to remove it. */
export function keepsStored(plan: Plan, posted: unknown, { origin }: Reading): boolean {
  const isBlank =
    typeof posted === "string"
      ? !posted.trim()
      : posted === null
        ? origin !== "json"
        : posted === undefined;
  return isBlank && keepsIfBlank(plan);
}

/** Whether a field's key stays out of its object, given what was posted and what that read as. */
export function isLeftOut(plan: Plan, posted: unknown, read: unknown, reading: Reading): boolean {
  if (read !== undefined || !plan.optional) return false;
  if (keepsStored(plan, posted, reading)) return true;
  // Zod skips the checks of a key that is left out, so one that has checks stays.
  return plan.exact ? plan.kind === "file" || typeof toPosted(posted) !== "string" : !plan.guarded;
}

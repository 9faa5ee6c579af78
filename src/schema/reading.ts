import type { ValidateOptions } from "./options";
import type { Plan } from "./plan";
import { toPosted } from "./values";
import type { Schema } from "./zod";

/** One walk over a form's values. The counts tell a parent what its children held. */
export interface Reading {
  options: ValidateOptions;
  /** Values that somebody entered. */
  filled: number;
  /** Values that an untouched form can hold too: `false`, and rows. */
  implied: number;
  /** Values that are missing or not of their type. */
  misses: number;
  /** Keep the keys that an object does not list, for the other side of an intersection. */
  keepsUnknown?: { of: unknown };
  /** The containers that are being filled in for want of a value. Ends a recursive schema. */
  missing: Schema[];
  /** Lets the server stop early, by throwing. */
  guard?: {
    afterRow(misses: number): void;
    beforeUnion(value: unknown): void;
  };
}

export function startReading(options: ValidateOptions): Reading {
  return { options, filled: 0, implied: 0, misses: 0, missing: [] };
}

/** What no answer reads as. `posted` tells a blank entry from none. */
export function readBlank(plan: Plan, posted: boolean): unknown {
  if (plan.nullable && (posted || !plan.optional)) return null;
  return plan.emptyText && (posted || !plan.optional) && !plan.getDefault ? "" : undefined;
}

/** Whether a field's key stays out of its object, given what was posted and what that read as. */
export function isLeftOut(plan: Plan, posted: unknown, read: unknown): boolean {
  if (read !== undefined || !plan.optional) return false;
  // Zod skips the checks of a key that is left out, so one that has checks stays.
  return plan.exact ? plan.kind === "file" || typeof toPosted(posted) !== "string" : !plan.guarded;
}

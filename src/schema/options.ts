import type { Messages } from "./messages";
import type { Schema } from "./zod";

/** Reads text that is not blank. Return `undefined`, or throw, if it cannot be read. */
export type TextReader = (text: string) => unknown;

export interface CoerceOptions {
  /**
   * A blank field stays `""` wherever its schema accepts that, so that `z.string()` may be left
   * empty, as in Zod itself. By default a blank is a missing value.
   */
  keepEmptyStrings?: boolean;
  /** Replaces the rule for `z.string()`, to trim for example. */
  string?: TextReader;
  /** Replaces the rule for `z.number()`. A field's declared locale still comes first. */
  number?: TextReader;
  /** Replaces the rule for `z.bigint()`. */
  bigint?: TextReader;
  /** Replaces the rule for `z.boolean()`. */
  boolean?: TextReader;
  /** Replaces the rule for `z.date()`. */
  date?: TextReader;
  /** Readers for single schemas, matched by identity, also inside `.optional()` and the like. */
  schemas?: ReadonlyMap<Schema, TextReader>;
}

export type NumberReader = (text: string) => number | undefined;

export interface ValidateOptions {
  /** Overrides how text is read. `false` hands the text to the schema as it was posted. */
  coerce?: CoerceOptions | false;
  /** The IANA zone of a date-time that names none. UTC by default. */
  timeZone?: string;
  /** The BCP 47 tag of the locale in which messages write a date. `"en-US"` by default. */
  locale?: string;
  /** Replaces default messages. */
  messages?: Partial<Messages>;
  /** Keeps Zod from compiling the schema. */
  jitless?: boolean;
  /** Gives the reader of a number field that has declared its locale. */
  numberReaders?: (name: string) => NumberReader | undefined;
}

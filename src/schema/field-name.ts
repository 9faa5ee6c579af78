import type { input } from "zod/v4/core";
import type { Schema } from "./zod";

type Leaf = string | number | bigint | boolean | null | undefined | Date | Blob;

type NamesIn<Key extends string | number, Value, Depth extends unknown[]> =
  `${Key}` | `${Key}.${NamesOf<Value, [...Depth, unknown]>}` | `${Key}${Bracketed<Value>}`;

/** A record's key goes in brackets when it holds a dot. */
type Bracketed<Value> = Value extends unknown
  ? string extends keyof Value
    ? `[${string}]${string}`
    : never
  : never;

// Past six levels any name is taken, which keeps a recursive schema finite.
type NamesOf<Value, Depth extends unknown[]> = unknown extends Value
  ? string
  : Value extends Leaf
    ? never
    : Depth["length"] extends 6
      ? string
      : Value extends readonly (infer Row)[] | ReadonlySet<infer Row>
        ? NamesIn<number, Row, Depth>
        : Value extends ReadonlyMap<unknown, infer Member>
          ? NamesIn<string, Member, Depth>
          : {
              [Key in keyof Value & (string | number)]: NamesIn<Key, Value[Key], Depth>;
            }[keyof Value & (string | number)];

/** The dotted name of any field, group or list in a schema. */
export type FieldName<S extends Schema> = NamesOf<input<S>, []>;

import type { PartialValues } from "../form/use-zod-form";

type Member<Value, Key extends string> = Value extends readonly unknown[]
  ? Key extends keyof Value
    ? Value[Key]
    : Value[number]
  : Key extends keyof Value
    ? Value[Key]
    : never;

type ValueAt<Value, Name extends string> = unknown extends Value
  ? unknown
  : Name extends `${infer Key}.${infer Rest}`
    ? ValueAt<Member<Value, Key>, Rest>
    : Member<Value, Name>;

type ItemOf<List> = unknown extends List ? unknown : List extends Iterable<infer Row> ? Row : never;

/** A row of the list called `Name`, of which the schema fills in what is missing. */
export type NewRow<Values, Name extends string> =
  ItemOf<ValueAt<Values, Name>> extends infer Row
    ? unknown extends Row
      ? unknown
      : PartialValues<Row>
    : never;

/** One row of a list. It holds no values, so typing does not draw the list again. */
export interface ListRow<Name extends string = string> {
  /** Stays with the row when it moves: React's `key`, and an id for drag and drop. */
  key: string;
  /** The row's place, from 0. */
  index: number;
  /** The name of a plain value's field, and the start of the names in an object. */
  name: `${Name}.${number}`;
  /** The list's `rowLabel` with the row's position: "Guest 2". */
  label: string;
}

/** A list's edits. Each says whether it was made: one past a limit, or on no row, is not. */
export interface ListEdits<Row = unknown> {
  // As methods, so that a ref may be declared with the app's own type for a row.
  /** Adds a row at the end. */
  append(row?: Row): boolean;
  /** Adds a row before the one at `index`. */
  insert(index: number, row?: Row): boolean;
  /** Takes a row out. */
  remove(index: number): boolean;
  /** Moves a row, so that it ends up at `to`. */
  move(from: number, to: number): boolean;
  /** Puts a new, clean row in the place of another. */
  replace(index: number, row: Row): boolean;
}

/** A list's rows and edits, for a layout of your own or for code. */
export interface ListHandle<Name extends string = string, Row = unknown> extends ListEdits<Row> {
  rows: ListRow<Name>[];
  /** False at the list's maximum, and while it is disabled. */
  canAdd: boolean;
  /** False at the list's minimum, and while it is disabled. */
  canRemove: boolean;
}

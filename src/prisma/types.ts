/** A unique key or a foreign key, as the database and as Prisma name it. */
export interface ModelKey {
  kind: "unique" | "foreign";
  /** The name of the index or constraint in the database. */
  name: string;
  /** Its columns, by their names in the database. */
  columns: readonly string[];
  /** The same columns, by their names in the Prisma schema. */
  fields: readonly string[];
}

/** The type of a generated `<Model>Constraints`. */
export interface ModelConstraints {
  /** The model's name in the Prisma schema. */
  model: string;
  /** Its unique keys, the primary key included, and its foreign keys. */
  keys: readonly ModelKey[];
  /** The field of each column that has another name in the database. */
  mapped?: Readonly<Record<string, string>>;
}

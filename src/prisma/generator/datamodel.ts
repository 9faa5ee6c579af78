// The part of Prisma's generator input that we read. It is declared here so that the published
// types name no Prisma package; a type test holds it to Prisma's own.

export type DefaultLiteral = string | number | boolean;

export interface Field {
  name: string;
  dbName?: string | null;
  kind: string;
  type: string;
  nativeType?: readonly (string | readonly string[])[] | null;
  isRequired: boolean;
  isList: boolean;
  isUpdatedAt?: boolean;
  default?: DefaultLiteral | readonly DefaultLiteral[] | { name: string };
  relationName?: string;
  relationFromFields?: readonly string[];
  documentation?: string;
}

export interface Model {
  name: string;
  dbName: string | null;
  fields: readonly Field[];
  documentation?: string;
}

export interface Enum {
  name: string;
  values: readonly { name: string }[];
}

export interface Index {
  model: string;
  type: string;
  dbName?: string;
  fields: readonly { name: string }[];
}

export interface GeneratorInput {
  generator: { output: { value: string | null } | null };
  datasources: readonly { activeProvider: string }[];
  /** The text of the Prisma schema, all files joined. */
  datamodel: string;
  dmmf: {
    datamodel: { models: readonly Model[]; enums: readonly Enum[]; indexes: readonly Index[] };
  };
}

/** `@db.Decimal(10, 2)` is `{ name: "Decimal", sizes: [10, 2] }`. `Max` is no size. */
export function nativeTypeOf(field: Field): { name: string; sizes: number[] } {
  const [name = "", args = []] = field.nativeType ?? [];
  return { name: String(name), sizes: [...args].map(Number).filter(Number.isInteger) };
}

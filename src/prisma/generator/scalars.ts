import { call, identifier, literal, type Chain } from "./code";
import { nativeTypeOf, type DefaultLiteral, type Field } from "./datamodel";
import type { Helper } from "./prelude";

/** How a form holds one value of a column. */
export interface Scalar {
  /** Decides which `///` rules apply. */
  kind: "text" | "number" | "bigint" | "decimal" | "date" | "file" | "other";
  schema: Chain;
  /** A helper that the schema calls. */
  helper?: Helper;
  /** A helper that turns what the form holds into what Prisma takes. */
  convert?: Helper;
  meta?: Record<string, unknown>;
  /** A default as code, in the type that the form holds. */
  value?: (value: DefaultLiteral) => string;
}

const between = (min: number, max: number): Chain => ["z.int()", `.min(${min})`, `.max(${max})`];

const INTEGERS: Record<string, Chain> = {
  TinyInt: between(-128, 127),
  UnsignedTinyInt: between(0, 255),
  SmallInt: between(-32768, 32767),
  Int2: between(-32768, 32767),
  UnsignedSmallInt: between(0, 65535),
  MediumInt: between(-8388608, 8388607),
  UnsignedMediumInt: between(0, 16777215),
  Year: between(1901, 2155),
  UnsignedInt: ["z.uint32()"],
  Oid: ["z.uint32()"],
};

/** Precision and scale of a Decimal that states none. SQLite declares no size. */
const DECIMAL_SIZES: Record<string, number[]> = {
  postgresql: [65, 30],
  cockroachdb: [65, 30],
  mysql: [65, 30],
  sqlserver: [32, 16],
};

/** The characters in a String that states no native type. Other databases set no limit. */
const STRING_LENGTHS: Record<string, number> = { mysql: 191, sqlserver: 1000 };

/** MySQL measures these types in bytes. The Long ones hold more than a post may. */
const MYSQL_BYTES: Record<string, number> = {
  TinyText: 255,
  TinyBlob: 255,
  Text: 65_535,
  Blob: 65_535,
  MediumText: 16_777_215,
  MediumBlob: 16_777_215,
};

function textOf(native: string, limit: Chain, provider: string): Scalar {
  if (native === "Uuid" || native === "UniqueIdentifier") {
    return { kind: "text", schema: ["z.guid()"] };
  }
  const bytes = provider === "mysql" ? MYSQL_BYTES[native] : undefined;
  if (bytes) {
    return {
      kind: "text",
      schema: ["z.string()", `.check(maxBytes(${bytes}))`],
      helper: "maxBytes",
    };
  }
  const length = native ? undefined : STRING_LENGTHS[provider];
  return { kind: "text", schema: ["z.string()", ...(length ? [`.max(${length})`] : limit)] };
}

const iso = (value: DefaultLiteral): string => new Date(String(value)).toISOString();

export const enumSchemaName = (name: string): string => `${identifier(name)}EnumSchema`;

/** `undefined` for a type that a form cannot hold. */
export function scalarOf(field: Field, provider: string): Scalar | undefined {
  if (field.kind === "enum") return { kind: "other", schema: [enumSchemaName(field.type)] };
  if (field.kind !== "scalar") return undefined;

  const { name: native, sizes } = nativeTypeOf(field);
  const limit = sizes[0] === undefined ? [] : [`.max(${sizes[0]})`];
  switch (field.type) {
    case "String":
      return textOf(native, limit, provider);
    case "Boolean":
      return { kind: "other", schema: ["z.boolean()"] };
    case "Int": {
      const name = provider === "sqlserver" && native === "TinyInt" ? "UnsignedTinyInt" : native;
      return { kind: "number", schema: INTEGERS[name] ?? ["z.int32()"] };
    }
    case "Float":
      return { kind: "number", schema: ["z.number()"] };
    case "BigInt":
      return {
        kind: "bigint",
        schema: [native === "UnsignedBigInt" ? "z.uint64()" : "z.int64()"],
        // A bigint literal does not compile for targets before ES2020, which Next.js sets.
        value: (value) => call("BigInt", String(value)),
      };
    case "Decimal": {
      const stated = native === "Money" ? [19, 2] : sizes;
      const [precision, scale = 0] = native ? stated : (DECIMAL_SIZES[provider] ?? []);
      const digits = precision === undefined ? [] : [precision - scale, scale];
      return {
        kind: "decimal",
        schema: [call("decimalText", ...digits)],
        helper: "decimalText",
        meta: { format: "decimal" },
        value: (value) => literal(String(value)),
      };
    }
    case "DateTime":
      if (native === "Time" || native === "Timetz") {
        return {
          kind: "other",
          schema: ["z.iso.time()"],
          convert: "timeAsDate",
          value: (value) => literal(iso(value).slice(11, 19)),
        };
      }
      return {
        kind: "date",
        schema: ["z.date()"],
        meta: { format: native === "Date" ? "date" : "date-time" },
        value: (value) => call("new Date", iso(value)),
      };
    case "Json":
      return {
        kind: "other",
        schema: ["z.string()"],
        convert: "parseJson",
        meta: { format: "json" },
      };
    case "Bytes": {
      const bytes = provider === "mysql" ? MYSQL_BYTES[native] : undefined;
      const size = bytes ? [`.max(${bytes})`] : limit;
      return { kind: "file", schema: ["z.file()", ...size], convert: "readBytes" };
    }
    default:
      return undefined;
  }
}

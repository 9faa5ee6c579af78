import type { $ZodErrorMap, $ZodType } from "zod/v4/core";

/** Any Zod 4 schema, classic or mini. */
export type Schema = $ZodType;

/** The members of Zod's schema definitions that we read. Which are present depends on `type`. */
export interface Definition extends Check {
  type: string;
  checks?: { _zod: { def: Check } }[];
  coerce?: boolean;
  innerType?: Schema;
  defaultValue?: unknown;
  getter?: () => Schema;
  in?: Schema;
  out?: Schema;
  transform?: (value: unknown, context: unknown) => unknown;
  shape?: Record<string, Schema>;
  catchall?: Schema;
  element?: Schema;
  items?: Schema[];
  rest?: Schema | null;
  keyType?: Schema;
  valueType?: Schema;
  partial?: boolean;
  options?: Schema[];
  discriminator?: string;
  left?: Schema;
  right?: Schema;
}

/** The members of Zod's check definitions that we read. */
export interface Check {
  check?: string;
  error?: $ZodErrorMap;
  format?: string;
  pattern?: RegExp;
  minimum?: number;
  maximum?: number;
  length?: number;
  size?: number;
  value?: number | bigint | Date;
  inclusive?: boolean;
  mime?: string[];
}

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as Definition;
}

/** A schema's checks in the order that they run. A format such as `z.email()` is its own first. */
export function checksOf(schema: Schema): Check[] {
  const def = definitionOf(schema);
  return [...(def.check ? [def] : []), ...(def.checks ?? []).map((check) => check._zod.def)];
}

/** What a wrapper (optional, default, lazy and so on) wraps. */
export function innerOf(schema: Schema): Schema | undefined {
  return definitionOf(schema).innerType ?? (schema._zod as { innerType?: Schema }).innerType;
}

/** The class of a `z.instanceof()`. */
export function classOf(schema: Schema): unknown {
  // `.refine()` makes a copy that has lost it.
  const { bag, parent } = schema._zod;
  return bag?.Class ?? (parent && classOf(parent));
}

export function isExactOptional(schema: Schema): boolean {
  return schema._zod.traits.has("$ZodExactOptional");
}

export function isPreprocess(def: Definition): boolean {
  return !!def.in && definitionOf(def.in).type === "transform";
}

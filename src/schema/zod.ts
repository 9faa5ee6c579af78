import { $ZodNever, clone, safeParse, type $ZodErrorMap, type $ZodType } from "zod/v4/core";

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
  reverseTransform?: (value: unknown, context: unknown) => unknown;
  entries?: Record<string, string | number>;
  values?: unknown[];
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
  const added = def.checks?.map((check) => check._zod.def) ?? [];
  return def.check ? [def, ...added] : added;
}

/** What a wrapper (optional, default, lazy and so on) wraps. */
export function innerOf(schema: Schema): Schema | undefined {
  return definitionOf(schema).innerType ?? (schema._zod as { innerType?: Schema }).innerType;
}

/** The values of an enum, a literal, `z.null()` or `z.undefined()`. */
export function valuesOf({ type, entries, values }: Definition): unknown[] | undefined {
  if (type === "null") return [null];
  if (type === "undefined") return [undefined];
  if (!entries) return values;
  // A TypeScript enum also maps each of its numbers back to a name.
  const numbers = new Set(Object.values(entries).filter((value) => typeof value === "number"));
  return Object.entries(entries).flatMap(([key, value]) => (numbers.has(+key) ? [] : [value]));
}

/** The class of a `z.instanceof()`. Zod has no public way to ask, so a test pins this one. */
export function classOf(schema: Schema): unknown {
  // `.refine()` makes a copy that has lost it.
  const { bag, parent } = schema._zod;
  return bag?.Class ?? (parent && classOf(parent));
}

/** Zod 4.3 marks a partial record only by making its keys forget their values. A test pins that. */
export function isPartialRecord({ partial, keyType }: Definition): boolean {
  return !!partial || (!!keyType && !!valuesOf(definitionOf(keyType)) && !keyType._zod.values);
}

const exactClasses = new WeakMap<object, boolean>();

/** Both kinds of optional have the same definition, but only this one hands `undefined` on. */
export function isExactOptional(schema: Schema): boolean {
  if (!exactClasses.has(schema.constructor)) {
    const sample = { type: "optional", innerType: new $ZodNever({ type: "never" }) } as const;
    exactClasses.set(schema.constructor, !safeParse(clone(schema, sample), undefined).success);
  }
  return exactClasses.get(schema.constructor)!;
}

export function isPreprocess(def: Definition): boolean {
  return !!def.in && definitionOf(def.in).type === "transform";
}

/** A pipe whose first half takes anything, so that its second half says what the field holds. */
export function isTypedByOutput(def: Definition): boolean {
  return !!def.in && /transform|any|unknown/.test(definitionOf(def.in).type);
}

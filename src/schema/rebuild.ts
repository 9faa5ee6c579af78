import { $ZodCheckMimeType, $ZodCheckOverwrite, $ZodCustom, $ZodPipe, clone } from "zod/v4/core";
import { acceptedType } from "./file-types";
import { PASSED_OVER } from "./hand-over";
import type { Definition, Schema } from "./zod";

/** Like `z.preprocess`, but never async, so that a union still stops at its first fit. */
export function preceded(
  schema: Schema,
  change: (value: unknown) => unknown,
  admits: (value: unknown) => boolean = () => true,
): Schema {
  const before = new $ZodCustom({
    type: "custom",
    check: "custom",
    fn: admits,
    abort: true,
    error: () => PASSED_OVER,
    checks: [new $ZodCheckOverwrite({ check: "overwrite", tx: change })],
  });
  return new $ZodPipe({ type: "pipe", in: before, out: schema });
}

/** Zod compares a file's label with each type exactly, so it sees only the files that we refuse. */
export function withFileTypes(check: NonNullable<Definition["checks"]>[number]): unknown {
  const { mime, ...def } = check._zod.def;
  if (!mime) return check;
  return new $ZodCheckMimeType({
    ...def,
    check: "mime_type",
    mime,
    when: ({ value }) => value instanceof File && !acceptedType(value, mime),
  });
}

export function withChanges(schema: Schema, changes: object): Schema {
  const describe = Object.getOwnPropertyDescriptors;
  // Descriptors keep `.default(fn)` a getter. What Zod has cached on a definition is left behind.
  const members = Object.entries({ ...describe(schema._zod.def), ...describe(changes) });
  const kept = Object.fromEntries(members.filter(([key]) => key[0] !== "_"));
  return clone(schema, Object.defineProperties({}, kept) as Schema["_zod"]["def"]);
}

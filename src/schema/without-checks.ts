import { clone, safeParse } from "zod/v4/core";
import { definitionOf, type Schema } from "./zod";

const PARTS = ["innerType", "in", "out", "element", "valueType", "left", "right"] as const;
const copies = new WeakMap<Schema, Schema>();

function withoutChecks(schema: Schema): Schema {
  const known = copies.get(schema);
  if (known) return known;

  const def = definitionOf(schema);
  // What Zod has cached on a definition is left behind.
  const copy = Object.fromEntries(Object.entries(def).filter(([key]) => key[0] !== "_"));
  copy.checks = def.checks?.filter((check) => check._zod.def.check === "overwrite");
  for (const key of PARTS) if (def[key]) copy[key] = withoutChecks(def[key]);
  if (def.shape) {
    copy.shape = {};
    // As getters, because an object may contain itself.
    for (const [key, field] of Object.entries(def.shape)) {
      Object.defineProperty(copy.shape, key, { enumerable: true, get: () => withoutChecks(field) });
    }
  }
  const result = clone(schema, copy as Schema["_zod"]["def"]);
  copies.set(schema, result);
  return result;
}

/**
 * What the schema makes of `input` when it only tidies and transforms. Its checks do not run, since
 * the app's own may be async or may query a database. `undefined` if there is no way to tell.
 */
export function parseWithoutChecks(schema: Schema, input: unknown): { value: unknown } | undefined {
  try {
    const result = safeParse(withoutChecks(schema), input);
    return result.success ? { value: result.data } : undefined;
  } catch {
    // A transform is async, or cannot take a value that the checks would have refused.
    return undefined;
  }
}

import { clone } from "zod/v4/core";
import { andThen } from "./values";
import { checksOf, classOf, definitionOf, innerOf, isPreprocess, type Schema } from "./zod";

/** Posted text on its way to a `z.preprocess` function, whose result `finish` then reads. */
export class Unprocessed {
  posted: unknown;
  finish: (value: unknown) => unknown;
  constructor(posted: unknown, finish: (value: unknown) => unknown) {
    this.posted = posted;
    this.finish = finish;
  }
}

export interface Runnable {
  /** The schema to parse with. */
  schema: Schema;
  /** It calls the app's own functions, which may be async and must not be called twice. */
  callsApp: boolean;
}

const runnables = new WeakMap<Schema, Runnable>();
const INPUTS = ["innerType", "in", "element", "valueType", "rest", "catchall", "left", "right"];

/**
 * Nearly always the app's own schema. A copy is made only of the parts that lead to a `z.coerce`,
 * which would read blank as 0, or to a `z.preprocess`, whose result must be read in its turn.
 */
export function runnableOf(schema: Schema): Runnable {
  let runnable = runnables.get(schema);
  if (runnable) return runnable;

  let callsApp = false;
  let needsCopy = false;
  let lazies = 0;
  const seen = new Set([schema]);
  for (const part of seen) {
    const def = definitionOf(part);
    needsCopy ||= !!def.coerce || isPreprocess(def);
    callsApp ||=
      !!def.transform ||
      def.type === "promise" ||
      checksOf(part).some(
        (check) => /custom|propert/.test(check.check!) && !(check === def && classOf(part)),
      );
    const members = [innerOf(part), Object.values(def.shape ?? {}), Object.values(def)].flat(2);
    for (const member of members as (Schema | undefined)[]) {
      if (member?._zod?.def.type) seen.add(member);
    }
    // A lazy schema can make new schemas for ever.
    if (def.getter && ++lazies > 100) callsApp = needsCopy = true;
    if (callsApp && needsCopy) break;
  }
  runnables.set(schema, (runnable = { schema: needsCopy ? copy(schema) : schema, callsApp }));
  return runnable;
}

function copy(schema: Schema): Schema {
  const def = definitionOf(schema);
  const run = (part: Schema): Schema => runnableOf(part).schema;
  const changes: Record<string, unknown> = { coerce: false };
  for (const key of INPUTS as "in"[]) if (def[key]) changes[key] = run(def[key]);
  for (const key of ["options", "items"] as const) if (def[key]) changes[key] = def[key].map(run);
  if (def.getter) changes.getter = () => run(innerOf(schema)!);
  if (def.shape) {
    changes.shape = {};
    for (const [key, field] of Object.entries(def.shape)) {
      Object.defineProperty(changes.shape, key, { enumerable: true, get: () => run(field) });
    }
  }
  if (isPreprocess(def)) {
    const preprocess = definitionOf(def.in!).transform!;
    changes.out = run(def.out!);
    changes.in = withChanges(def.in!, {
      transform: (value: unknown, context: unknown) =>
        value instanceof Unprocessed
          ? andThen(preprocess(value.posted, context), value.finish)
          : preprocess(value, context),
    });
  }
  return withChanges(schema, changes);
}

function withChanges(schema: Schema, changes: object): Schema {
  const describe = Object.getOwnPropertyDescriptors;
  // Descriptors keep `.default(fn)` a getter. What Zod has cached on a definition is left behind.
  const members = Object.entries({ ...describe(schema._zod.def), ...describe(changes) });
  const kept = Object.fromEntries(members.filter(([key]) => key[0] !== "_"));
  return clone(schema, Object.defineProperties({}, kept) as Schema["_zod"]["def"]);
}

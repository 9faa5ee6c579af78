import {
  $ZodCheckMimeType,
  $ZodCheckOverwrite,
  $ZodCustom,
  $ZodPipe,
  clone,
  safeParse,
} from "zod/v4/core";
import { acceptedType } from "./file-types";
import { BranchReadings, PASSED_OVER, Unprocessed } from "./hand-over";
import type { ValidateOptions } from "./options";
import { planOf } from "./plan";
import { readSingle } from "./read-single";
import { startReading } from "./reading";
import {
  checksOf,
  classOf,
  definitionOf,
  innerOf,
  isPreprocess,
  isTypedByOutput,
  type Definition,
  type Schema,
} from "./zod";

export interface Runnable {
  /** The schema to parse with. */
  schema: Schema;
  /** It calls the app's own functions, which may be async and must not be called twice. */
  callsApp: boolean;
  /** The options that it reads text by inside a pipe, if it does. */
  options?: ValidateOptions;
}

/** For input that has been read, and for what the first half of a pipe hands to its second. */
const runnables = [new WeakMap<Schema, Runnable>(), new WeakMap<Schema, Runnable>()] as const;
const INPUTS = ["innerType", "in", "element", "valueType", "rest", "catchall", "left", "right"];

/**
 * Nearly always the app's own schema. A copy is made only of the parts that lead to something which
 * Zod alone would misread: a `z.coerce`, a `z.preprocess`, a plain union or a file's type.
 */
export function runnableOf(
  schema: Schema,
  options: ValidateOptions = {},
  inPipe = false,
): Runnable {
  const cache = runnables[inPipe ? 1 : 0];
  const known = cache.get(schema);
  const { timeZone, coerce } = known?.options ?? options;
  if (known && timeZone === options.timeZone && coerce === options.coerce) return known;

  const { callsApp, needsCopy, readsInPipe } = survey(schema, inPipe);
  const runnable = {
    schema: needsCopy ? copy(schema, options, inPipe) : schema,
    callsApp,
    options: readsInPipe ? { timeZone: options.timeZone, coerce: options.coerce } : undefined,
  };
  cache.set(schema, runnable);
  return runnable;
}

/** Whether this is a union whose runnable copy takes `BranchReadings`. */
export function offersBranches(schema: Schema): boolean {
  const { options, discriminator, inclusive } = definitionOf(schema);
  if (!options || discriminator || inclusive === false) return false;
  return planOf(schema).core === schema && !planOf(schema).options;
}

interface Survey {
  callsApp: boolean;
  needsCopy: boolean;
  readsInPipe: boolean;
}

function survey(schema: Schema, inPipe: boolean): Survey {
  const found = { callsApp: false, needsCopy: false, readsInPipe: false };
  const [read, piped] = [new Set<Schema>(), new Set<Schema>()];
  (inPipe ? piped : read).add(schema);
  let lazies = 0;
  for (const parts of [read, piped]) {
    for (const part of parts) {
      const def = definitionOf(part);
      // A lazy schema can make new schemas for ever.
      if (def.getter && ++lazies > 100)
        return { callsApp: true, needsCopy: true, readsInPipe: true };
      const checks = checksOf(part);
      found.readsInPipe ||= !!def.coerce && parts === piped;
      found.needsCopy ||=
        !!def.coerce ||
        isPreprocess(def) ||
        offersBranches(part) ||
        checks.some(({ mime }) => mime);
      found.callsApp ||=
        !!def.transform ||
        def.type === "promise" ||
        checks.some(
          (check) => /custom|propert/.test(check.check!) && !(check === def && classOf(part)),
        );
      const members = [innerOf(part), Object.values(def.shape ?? {}), Object.values(def)].flat(2);
      for (const member of members as (Schema | undefined)[]) {
        if (!member?._zod?.def.type) continue;
        (member === def.out && !isTypedByOutput(def) ? piped : parts).add(member);
      }
    }
  }
  return found;
}

function copy(schema: Schema, options: ValidateOptions, inPipe: boolean): Schema {
  const def = definitionOf(schema);
  if (def.coerce && inPipe) return def.type === "string" ? schema : readingText(schema, options);
  const run = (part: Schema): Schema => runnableOf(part, options, inPipe).schema;
  const changes: Record<string, unknown> = {
    coerce: false,
    checks: def.checks?.map(withFileTypes),
  };
  for (const key of INPUTS as "in"[]) if (def[key]) changes[key] = run(def[key]);
  if (def.items) changes.items = def.items.map(run);
  if (def.options) {
    const isOffered = !inPipe && offersBranches(schema);
    changes.options = def.options.map((branch) =>
      isOffered ? takingOwnReading(branch, run(branch)) : run(branch),
    );
  }
  if (def.getter) changes.getter = () => run(innerOf(schema)!);
  if (def.shape) {
    changes.shape = {};
    for (const [key, field] of Object.entries(def.shape)) {
      Object.defineProperty(changes.shape, key, { enumerable: true, get: () => run(field) });
    }
  }
  if (def.out) changes.out = runnableOf(def.out, options, inPipe || !isTypedByOutput(def)).schema;
  if (isPreprocess(def)) {
    const preprocess = definitionOf(def.in!).transform!;
    changes.in = withChanges(def.in!, {
      transform: (value: unknown, context: { issues: unknown[] }) =>
        value instanceof Unprocessed
          ? value.run(
              (posted) => preprocess(posted, context),
              (input) => context.issues.push({ code: "custom", input }),
            )
          : preprocess(value, context),
    });
  }
  return withChanges(schema, changes);
}

/** A `z.coerce` that reads text by our rules, and leaves any other value to Zod's. */
function readingText(schema: Schema, options: ValidateOptions): Schema {
  const unchecked = withChanges(schema, { checks: [] });
  const read = (value: unknown): unknown =>
    typeof value === "string" || value == null
      ? readSingle(planOf(schema), value ?? undefined, "", startReading(options))
      : (safeParse(unchecked, value).data ?? value);
  return preceded(withChanges(schema, { coerce: false }), read);
}

function takingOwnReading(branch: Schema, runnable: Schema): Schema {
  return preceded(
    runnable,
    (value) => (value instanceof BranchReadings ? value.byBranch.get(branch) : value),
    (value) => !(value instanceof BranchReadings) || value.byBranch.has(branch),
  );
}

/** Like `z.preprocess`, but never async, so that a union still stops at its first fit. */
function preceded(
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
function withFileTypes(check: NonNullable<Definition["checks"]>[number]): unknown {
  const { mime, ...def } = check._zod.def;
  if (!mime) return check;
  return new $ZodCheckMimeType({
    ...def,
    check: "mime_type",
    mime,
    when: ({ value }) => value instanceof File && !acceptedType(value, mime),
  });
}

function withChanges(schema: Schema, changes: object): Schema {
  const describe = Object.getOwnPropertyDescriptors;
  // Descriptors keep `.default(fn)` a getter. What Zod has cached on a definition is left behind.
  const members = Object.entries({ ...describe(schema._zod.def), ...describe(changes) });
  const kept = Object.fromEntries(members.filter(([key]) => key[0] !== "_"));
  return clone(schema, Object.defineProperties({}, kept) as Schema["_zod"]["def"]);
}

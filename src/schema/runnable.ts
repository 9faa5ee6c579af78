import { safeParse } from "zod/v4/core";
import { BranchReadings, Unprocessed } from "./hand-over";
import type { ValidateOptions } from "./options";
import { planOf } from "./plan";
import { readSingle } from "./read-single";
import { startReading } from "./reading";
import { preceded, withChanges, withFileTypes } from "./rebuild";
import { offersBranches, survey } from "./survey";
import { definitionOf, innerOf, isPreprocess, isTypedByOutput, type Schema } from "./zod";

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

import { compile, config } from "zod/v4/core";
import { runnableOf } from "./runnable";
import type { Schema } from "./zod";

/** Compiling costs many parses, so a schema that is made for one request never pays for it. */
const USES_BEFORE_COMPILING = 25;

const uses = new WeakMap<Schema, number>();

/**
 * Counts a use of `schema`, and moves a busy one to Zod's compiled parser. That parser runs invalid
 * input a second time, so it is only for schemas that call none of the app's functions.
 */
export function compileWhenBusy(schema: Schema): void {
  const count = (uses.get(schema) ?? 0) + 1;
  uses.set(schema, count);
  if (count !== USES_BEFORE_COMPILING || config().jitless) return;
  const runnable = runnableOf(schema);
  if (!runnable.callsApp) runnable.schema = compile(runnable.schema);
}

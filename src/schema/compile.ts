import { config } from "zod/v4/core";
import type { ValidateOptions } from "./options";
import { runnableOf } from "./runnable";
import type { Schema } from "./zod";

/** Compiling costs many parses, so a schema that is made for one request never pays for it. */
const USES_BEFORE_COMPILING = 25;

const uses = new WeakMap<Schema, number>();

interface ZodCore {
  version?: Schema["_zod"]["version"];
  compile?: (schema: Schema) => Schema;
}

let zodCore: Promise<ZodCore> | undefined;

/**
 * Zod 4.3 has no `compile`. Bundlers fail on importing it by name, and keep all of Zod for a look-up
 * that they cannot follow. So they are told to leave this import alone, and where Zod is not
 * installed beside the bundle, schemas are not compiled.
 */
function loadZodCore(specifier: string): Promise<ZodCore> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ specifier).catch(() => ({}));
}

/**
 * Counts a use of `schema`, and moves a busy one to Zod's compiled parser. That parser runs invalid
 * input a second time, so it is only for schemas that call none of the app's functions.
 */
export function compileWhenBusy(
  schema: Schema,
  options: ValidateOptions,
): Promise<void> | undefined {
  const count = (uses.get(schema) ?? 0) + 1;
  uses.set(schema, count);
  if (count !== USES_BEFORE_COMPILING || config().jitless) return undefined;
  const runnable = runnableOf(schema, options);
  if (runnable.callsApp) return undefined;
  zodCore ??= loadZodCore("zod/v4/core");
  return zodCore.then(({ compile, version }) => {
    const isSameZod = JSON.stringify(version) === JSON.stringify(schema._zod.version);
    if (compile && isSameZod) runnable.schema = compile(runnable.schema);
  });
}

import type { Schema } from "./zod";

/** Every schema library that follows Standard Schema names itself. */
interface ForeignSchema {
  "~standard"?: { vendor?: string };
  _def?: unknown;
}

/** Throws unless `schema` is from Zod 4.3 or later, whose definitions are the ones that we read. */
export function assertZod4(schema: unknown): asserts schema is Schema {
  const version = (schema as Partial<Schema> | undefined)?._zod?.version;
  if (version && version.major * 1000 + version.minor >= 4003) return;
  const found = version ? `zod ${version.major}.${version.minor}` : libraryOf(schema);
  throw new TypeError(
    `Formstead needs a schema from Zod 4 (zod 4.3 or later), but got ${found ? `one from ${found}` : typeof schema}. ` +
      "Form, FormField and the fields work without it: use React Hook Form's useForm with a resolver.",
  );
}

/** The package that made a schema which is not Zod 4's; `undefined` if this is no schema. */
export function libraryOf(schema: unknown): string | undefined {
  const { "~standard": standard, _def } = (schema ?? {}) as ForeignSchema;
  return _def ? "zod 3" : standard?.vendor;
}

import type { Control, FieldValues } from "react-hook-form";

type ValuesControl<Values extends FieldValues> = Pick<Control<Values>, "register">;

/** It has `handleSubmit` as well, from which `useParsedValue` learns the schema's output. */
type SchemaControl<Schema> = Schema extends { _zod: { input: infer Input; output: infer Output } }
  ? Pick<
      Control<Input extends FieldValues ? Input : FieldValues, unknown, Output>,
      "register" | "handleSubmit"
    >
  : never;

type KindOf<Source> = Source extends { _zod?: undefined } & object ? "values" : "schema";

/**
 * The `control` of any form with these values, whatever its context and its output are. It takes
 * the form's schema too: `ControlOf<typeof schema>`.
 */
// Inside a generic component the compiler cannot resolve a conditional type, but it can resolve a
// lookup by the constraint of its key. It infers nothing from a lookup, hence the first half.
export type ControlOf<Source extends FieldValues> = ([Source] extends [{ _zod: object }]
  ? unknown
  : ValuesControl<Source>) &
  { values: ValuesControl<Source>; schema: SchemaControl<Source> }[KindOf<Source>];

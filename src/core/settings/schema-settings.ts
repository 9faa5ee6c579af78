import type { UseFormProps } from "react-hook-form";
import type { ValidateOptions } from "../../schema/options";
import type { Values } from "../../schema/values";
import type { Schema } from "../../schema/zod";

/** What `useZodForm` was given in its last render. */
export interface SchemaSettings {
  schema: Schema;
  /** How values are read. The object is new only when one of them has changed. */
  options: ValidateOptions;
  /** The app's own `defaultValues` or `values`, with no blanks filled in. */
  defaults?: Values;
  /** The app passes `values`, and they have not arrived yet. */
  awaitsValues?: boolean;
  resetTo?: "saved" | "defaults";
  /** The options that are React Hook Form's own. */
  hookForm: UseFormProps;
}

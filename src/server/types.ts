import type { output } from "zod/v4/core";
import type { FieldName } from "../schema/field-name";
import type { ValidateOptions } from "../schema/options";
import type { Schema } from "../schema/zod";
import type { Limits } from "../wire/limits";
import type { SubmissionResult } from "../wire/result";

export interface ParseOptions<S extends Schema> extends Omit<
  ValidateOptions,
  "numberReaders" | "jitless"
> {
  /** The form's schema, or a function that picks one for the pressed button's intent. */
  schema: S | ((intent: string) => S);
  /** Changes some of `defaultLimits`. */
  limits?: Partial<Limits>;
  /** Refuses a submission whose honeypot field is filled in. */
  honeypot?: boolean;
}

export interface ReplyOptions<Name extends string = string> {
  /** Messages about the form as a whole. */
  formErrors?: readonly string[];
  /** Messages by field name, added to the schema's. */
  fieldErrors?: { [Key in Name]?: readonly string[] };
  /** More fields to keep out of `values`, with everything beneath them. */
  hideFields?: readonly Name[];
  /** Sends no values and has the form go back to its defaults. Ignored if there are errors. */
  reset?: boolean;
}

interface Replying<S extends Schema> {
  /** The pressed button's `__intent`: `"submit"` if none, `"formstead:<type>"` if built in. */
  intent: string;
  /** The plain JSON result, for the form's `lastResult`. */
  reply(options?: ReplyOptions<FieldName<S>>): SubmissionResult;
}

export type ErrorReason = "invalid" | "malformed" | "limit" | "spam";

export type Submission<S extends Schema = Schema> = Replying<S> &
  (
    | { status: "success"; value: output<S>; reason?: undefined }
    | { status: "error"; value?: undefined; reason: ErrorReason }
    | { status: "idle"; value?: undefined; reason?: undefined }
  );

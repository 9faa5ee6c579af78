import type { FormRootProps, FormValues, UseZodFormOptions } from "formstead";
import type { ReactNode } from "react";
import type * as z from "zod";

/** What every block takes. Give it `onSubmit`, or `action` and `lastResult`. */
export interface BlockProps<Schema extends z.ZodType> {
  /** Gets the valid values. It may return `fieldErrors`, `formErrors` or `{ reset: true }`. */
  onSubmit?: FormRootProps<FormValues<Schema>, unknown, z.output<Schema>>["onSubmit"];
  /** Where the form is sent: a URL or a React action. */
  action?: FormRootProps["action"];
  /** The server's last reply, from `submission.reply()`. */
  lastResult?: UseZodFormOptions<Schema>["lastResult"];
  /** Where the form starts, such as a record to edit. */
  defaultValues?: Exclude<UseZodFormOptions<Schema>["defaultValues"], () => unknown>;
  /** Goes on the card. */
  className?: string;
  /** Goes in the form, above its button: a hidden CSRF token, say. */
  children?: ReactNode;
}

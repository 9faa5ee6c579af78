/** What `reply()` returns: plain JSON, for a form's `lastResult`. */
export interface SubmissionResult {
  /** `"idle"` after a list edit, a validate request or a reset: nothing was saved. */
  status: "success" | "error" | "idle";
  /** What the person typed, nested as in the schema. No files, secrets or unknown names. */
  values: Record<string, unknown>;
  formErrors: string[];
  /** Keyed by dotted name. */
  fieldErrors: Record<string, string[]>;
  /** The form goes back to its defaults. */
  reset?: true;
  /** The names that `hideFields`, or a secret inside their text, kept out of `values`. */
  hidden?: string[];
  /** What the text of each field that declared its locale was read as. */
  numbers?: Record<string, number>;
}

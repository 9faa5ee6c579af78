import type { FieldPath, FieldValues } from "react-hook-form";
import type { Issue } from "../../schema/validate";
import type { Outcome } from "./submit-state";

/** What `onSubmit` may return. A server's reply has this shape too. */
export interface SubmitResult<Values extends FieldValues = FieldValues> {
  formErrors?: readonly string[];
  fieldErrors?: { [Name in FieldPath<Values>]?: readonly string[] };
  /** Puts the form back to its `defaultValues`. */
  reset?: boolean;
}

export type Result = SubmitResult & { status?: unknown };

export const FAILURE: Result = { status: "error" };

export function issuesOf({ formErrors, fieldErrors, status }: Result): Issue[] {
  const issues = [["", formErrors] as const, ...Object.entries(fieldErrors ?? {})].flatMap(
    ([name, texts]) => [texts ?? []].flat().map((message) => ({ name, message, code: "server" })),
  );
  // A failure that gives no reason is shown with our own words.
  const hasNoReason = status === "error" && !issues.length;
  return hasNoReason ? [{ name: "", message: "", code: "server" }] : issues;
}

export function outcomeOf(result: Result): Outcome {
  if (result.status === "idle") return "idle";
  return issuesOf(result).length ? "failed" : "succeeded";
}

/** What a handler returned, if that is meant for the form and is not, say, the saved record. */
export function resultFrom(returned: unknown): Result | undefined {
  if (returned instanceof Response) return returned.status >= 400 ? FAILURE : undefined;
  const result = (returned ?? {}) as Result;
  return result.formErrors || result.fieldErrors || result.reset === true ? result : undefined;
}

/** Routers redirect by throwing, and Next.js shows its "not found" page that way too. */
export function isRedirect(error: unknown): boolean {
  if (error instanceof Response) return error.status >= 300 && error.status < 400;
  return /^NEXT_/.test(`${(error as { digest?: string } | undefined)?.digest}`);
}

import type { FieldPath, FieldValues } from "react-hook-form";
import type { Issue } from "../../schema/validate";
import { isWithin } from "../../schema/values";
import { groupByName, toError } from "./error-tree";
import { placedErrors } from "./placed-errors";
import { setOwnError } from "./set-errors";
import { settle } from "./settle";
import type { FormStore, SubmitStatus } from "./store";

/** What `onSubmit` may return. A server's reply has this shape too. */
export interface SubmitResult<Values extends FieldValues = FieldValues> {
  formErrors?: readonly string[];
  fieldErrors?: { [Name in FieldPath<Values>]?: readonly string[] };
  /** Puts the form back to its `defaultValues`. */
  reset?: boolean;
}

type Result = SubmitResult & { status?: unknown };

export function issuesOf({ formErrors, fieldErrors, status }: Result): Issue[] {
  const issues = [["", formErrors] as const, ...Object.entries(fieldErrors ?? {})].flatMap(
    ([name, texts]) => [texts ?? []].flat().map((message) => ({ name, message, code: "server" })),
  );
  // A failure that gives no reason is shown with our own words.
  return status === "error" && !issues.length
    ? [{ name: "", message: "", code: "server" }]
    : issues;
}

export function outcomeOf(result: Result): SubmitStatus {
  if (result.status === "idle") return "idle";
  return issuesOf(result).length ? "failed" : "succeeded";
}

/** Shows the answer to a submit: its errors, or its values as the new baseline, or a reset. */
export function applyResult(store: FormStore, result: Result): void {
  const { form, sending, zod } = store;
  const outcome = outcomeOf(result);
  const edited = [...(sending?.edited ?? [])];
  // Members before their groups, as in the resolver's errors.
  const issues = issuesOf(result)
    .filter(({ name }) => !name || !edited.some((path) => isWithin(path, name)))
    .sort((a, b) => b.name.split(".").length - a.name.split(".").length);

  if (result.reset) form.reset(zod?.defaults, { keepValues: false, keepDirtyValues: false });
  else form.clearErrors();
  for (const [name, group] of groupByName(issues)) {
    setOwnError(store, name, toError(group, group.length > 1));
  }
  if (outcome === "failed")
    store.chain.speaker ??= placedErrors(store).find((e) => e.field)?.field!.name;
  const saved = sending ? sending.values : form.getValues();
  if (outcome === "succeeded" && !result.reset && saved) form.resetDefaultValues(saved);

  if (sending) {
    sending.outcome = outcome;
    sending.onAnswer();
  } else settle(store, outcome);
}

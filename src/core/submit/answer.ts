import { get } from "react-hook-form";
import { restoreValues } from "../../wire/restore";
import type { SubmissionResult } from "../../wire/result";
import type { Engine, SchemaEngine } from "../form/engine";
import { setOwnError, toError } from "../hook-form/errors";
import { groupByName } from "../hook-form/names";
import { isSameValue } from "../hook-form/values";
import { destinationOf } from "./destination";
import { issuesOf, outcomeOf, type Result } from "./result";
import type { Outcome } from "./submit-state";

/** Whether a field has changed since it was sent, so that an answer no longer speaks of it. */
export function isOutdated({ form, submission }: Engine, name: string): boolean {
  const { sent } = submission.state;
  return !!name && !!sent && !isSameValue(get(sent.values, name), form.getValues(name));
}

const depthOf = (name: string): number => name.split(".").length;

/** Makes what was saved the baseline. A form that has been edited since is not "saved". */
function acceptSave({ form, adapter, submission }: Engine): Outcome {
  const current = form.getValues();
  const { values = current, isEdited, wasReset } = submission.state.sent ?? {};
  const isCurrent = isSameValue(values, current);
  if (isCurrent || !wasReset) adapter.setBaseline(values);
  return isEdited && !isCurrent ? "idle" : "succeeded";
}

/** Shows the answer to a submit: its errors, or its values as the new baseline, or a reset. */
export function showResult(engine: Engine, result: Result, isSaved = true): Outcome {
  const { form, settings } = engine;
  const outcome = outcomeOf(result);
  // Members before their groups, as in the resolver's errors.
  const issues = issuesOf(result)
    .filter(({ name }) => !isOutdated(engine, name))
    .sort((a, b) => depthOf(b.name) - depthOf(a.name));

  if (result.reset) form.reset(settings?.defaults, { keepValues: false, keepDirtyValues: false });
  else form.clearErrors();
  for (const [name, group] of groupByName(issues)) {
    setOwnError(form, name, toError(group, group.length > 1));
  }
  return outcome === "succeeded" && isSaved && !result.reset ? acceptSave(engine) : outcome;
}

export function hasValues(reply: SubmissionResult): boolean {
  return !reply.reset && Object.keys(reply.values ?? {}).length > 0;
}

/** Applies a reply that arrives while the form is on the page. */
export function receiveReply(engine: SchemaEngine, reply: SubmissionResult): void {
  const { form, adapter, fields, settings, submission, feedback } = engine;
  const { attempt, background } = submission;
  if (background) return background.onReply(reply);
  // After a submit of our own the state is at least as new as its echo, unless the server edited it.
  const isEcho = reply.status !== "idle" && (!!attempt || adapter.state.isSubmitted);
  // The reply to a GET describes the URL, which the Back button changes too.
  const isUrl = !!fields.element && destinationOf(fields.element).method === "get";
  if (isUrl ? !reply.reset : hasValues(reply) && !isEcho) {
    const current = form.getValues();
    form.reset(restoreValues(settings.schema, reply, { ...settings.options, current }), {
      keepDirtyValues: false,
      keepDefaultValues: true,
      keepIsSubmitted: true,
      keepSubmitCount: true,
      keepTouched: true,
    });
  }
  feedback.holdAnnouncements();
  const outcome = showResult(engine, reply);
  if (attempt) attempt.onReply(outcome);
  else submission.dispatch({ type: "answered", outcome });
}

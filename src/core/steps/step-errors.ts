import type { Engine } from "../form/engine";
import { allErrors, setOwnError, toError } from "../hook-form/errors";
import { groupByName } from "../hook-form/names";
import { isSticky } from "../validation/sticky-errors";
import type { StepVerdict } from "./step-verdict";

/** Whether a name belongs to the step in question. */
type Owns = (name: string) => boolean;

/** The errors that Next has raised. They are one step's, and go when the person leaves it. */
export interface StepErrors {
  /** Whether an edit has had the error of a rule cleared by a parse that skipped that rule. */
  hasLostRule: () => boolean;
  /** Shows a verdict as a failed submit would: focus, the summary and announcements follow. */
  refuse: (verdict: StepVerdict, owns: Owns) => void;
  /** Brings a step's errors up to date, and moves no focus. */
  update: (verdict: StepVerdict, owns: Owns) => void;
  withdraw: () => void;
  /** Hands the errors over to a real submit, which validates the whole form. */
  forget: () => void;
}

const depthOf = (name: string): number => name.split(".").length;

export function createStepErrors(engine: Engine): StepErrors {
  const { form, fields, submission } = engine;
  let raised = new Set<string>();
  let rules: string[] = [];
  /** The form counts as failed only because of Next. */
  let isOwnFailure = false;

  function update({ issues, deferred }: StepVerdict, owns: Owns): void {
    const wanted = groupByName(issues);
    const shown = groupByName(allErrors(form));
    const showsAll = engine.settings?.hookForm.criteriaMode === "all";
    const wasRaised = raised;
    raised = new Set(wanted.keys());
    rules = [];
    if (!engine.settings) return;

    for (const [name, [error]] of shown) {
      const isStillTrue = deferred.some((it) => it.name === name && it.message === error!.message);
      const isOurs = (owns(name) || wasRaised.has(name)) && !isSticky(error!);
      if (isOurs && !wanted.has(name) && !isStillTrue) setOwnError(form, name);
    }
    // Members before their groups, as in the resolver's errors.
    for (const [name, group] of [...wanted].sort(([a], [b]) => depthOf(b) - depthOf(a))) {
      const error = shown.get(name)?.[0];
      const isCurrent = error && (isSticky(error) || error.message === group[0]!.message);
      if (!isCurrent || showsAll) setOwnError(form, name, toError(group, showsAll));
    }
    rules = issues.flatMap(({ name, code }) => (code === "custom" ? name : []));
  }

  function refuse(verdict: StepVerdict, owns: Owns): void {
    const wasOwnFailure = isOwnFailure || !submission.state.hasFailed;
    const untouched = [...fields.records].filter((it) => !it.wasValidated && !owns(it.name));
    submission.dispatch({ type: "started" });
    update(verdict, owns);
    submission.dispatch({ type: "answered", outcome: "failed" });
    // A failed submit counts every field as validated, but those of other steps must stay quiet.
    for (const record of untouched) record.wasValidated = false;
    isOwnFailure = wasOwnFailure;
  }

  function forget(): void {
    raised = new Set();
    rules = [];
    isOwnFailure = false;
  }

  function withdraw(): void {
    const isLeftOver = isOwnFailure || !submission.state.hasFailed;
    const errors = allErrors(form).filter((error) => raised.has(error.name) && !isSticky(error));
    const wasOwnFailure = isOwnFailure;
    forget();
    if (isLeftOver) for (const { name } of errors) setOwnError(form, name);
    if (wasOwnFailure) submission.dispatch({ type: "abandoned" });
  }

  return {
    hasLostRule: () => rules.some((name) => !form.getErrors(name || "root")),
    refuse,
    update,
    withdraw,
    forget,
  };
}

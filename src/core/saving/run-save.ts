import type { FieldValues } from "react-hook-form";
import { validateValues, type Issue } from "../../schema/validate";
import { toName, valueAt } from "../../schema/values";
import type { SchemaEngine } from "../form/engine";
import { allErrors, setOwnError, toError } from "../hook-form/errors";
import { groupByName } from "../hook-form/names";
import { issuesOf, outcomeOf, type Result } from "../submit/result";
import { isSameAnswer, withChanges } from "./changes";
import { sendSave, type Sending } from "./send-save";
import { isCovered, type Save } from "./snapshot";
import { unsavedOf } from "./unsaved";

export interface SaveNews {
  status: "idle" | "saving" | "saved" | "invalid" | "failed";
  /** What the server said of a failure, and no field shows. */
  reasons?: string[];
}

export interface SaveRun extends Pick<Sending, "element" | "nextReply" | "isClosing"> {
  save: Save;
  onSending: () => void;
}

/**
 * Validates one automatic save, sends it and applies its answer. It never moves focus. There is no
 * news of a save that an edit has overtaken before it could be sent.
 */
export async function runSave(engine: SchemaEngine, run: SaveRun): Promise<SaveNews | undefined> {
  const { form, adapter, fields, validator } = engine;
  const { input, formData, changes, inputs } = run.save;
  const unsaved = unsavedOf(engine);
  const edited = [...changes.map(({ path }) => toName(path)), ...inputs.keys()];
  const { revision } = adapter;
  let wasReset = false;

  /** Whether an issue is about a value that this save changes and that the form still holds. */
  const isAboutEdit = ({ name }: Pick<Issue, "name">): boolean =>
    !!name &&
    isCovered(name, edited) &&
    isSameAnswer(valueAt(input.values, name), valueAt(validator.readInput().values, name));

  function refuse(result: Result): SaveNews {
    const issues = issuesOf(result);
    const shown = issues.filter((issue) => isAboutEdit(issue) && fields.isField(issue.name));
    for (const [name, group] of groupByName(shown)) setOwnError(form, name, toError(group, true));
    const others = issues.filter((issue) => issue.message && !shown.includes(issue));
    return { status: "failed", reasons: others.map(({ message }) => message) };
  }

  function accept(): SaveNews {
    // Whoever has reset the form meanwhile has chosen its baseline, perhaps another record's.
    if (wasReset) return { status: "idle" };
    for (const [name, sent] of inputs) {
      if (unsaved.inputs.get(name) === sent) unsaved.inputs.delete(name);
    }
    for (const error of allErrors(form)) {
      if (error.type === "server" && isAboutEdit(error)) setOwnError(form, error.name);
    }
    adapter.setBaseline(withChanges(unsaved.baseline(), changes));
    return { status: "saved" };
  }

  const stop = adapter.on((event) => {
    wasReset ||= event.type === "reset" && !event.keepsEdits;
  });
  try {
    const verdict = await validateValues(input.schema, input.values, input.options);
    if (!verdict.success) {
      // Somebody who is still typing has not made a mistake yet.
      const hasLeft = ({ name }: Issue): boolean => form.getFieldState(name).isTouched;
      const mayAppear = (issue: Issue): boolean => isAboutEdit(issue) && hasLeft(issue);
      for (const { name } of verdict.issues.filter(mayAppear))
        void validator.recheck(name, mayAppear);
      return { status: "invalid" };
    }
    // On leaving there is no time to ask, so only a check's known refusal counts.
    const isLeaving = (): boolean => run.isClosing || !fields.element;
    const refused = isLeaving()
      ? allErrors(form).filter((error) => error.type === "check" && isAboutEdit(error))
      : await validator.checks.finish(input, [], edited);
    if (refused.length) return { status: "invalid" };
    if (wasReset) return { status: "idle" };
    // A change ends a check with no verdict, which must not pass for consent.
    if (revision !== adapter.revision && !isLeaving()) return undefined;

    run.onSending();
    const result = await sendSave(engine, {
      ...run,
      formData,
      output: verdict.value as FieldValues,
    });
    const outcome = result && outcomeOf(result);
    if (result && outcome === "failed") return refuse(result);
    return outcome === "succeeded" ? accept() : { status: "idle" };
  } finally {
    stop();
  }
}

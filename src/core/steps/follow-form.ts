import { INTENT_NAME } from "../../wire/names";
import type { Engine } from "../form/engine";
import type { FormEvent } from "../hook-form/events";
import { copyOf, isSameValue } from "../hook-form/values";
import type { StepsModel } from "./steps-model";

/** Whether a submit comes from a button with a job of its own, such as "Save for later". */
function hasOwnJob(event: Event): boolean {
  const button = (event as SubmitEvent).submitter;
  return !!button?.matches(`[name="${INTENT_NAME}"],[formnovalidate],[formaction]`);
}

/** Turns Enter and Next into a move, on every step but the last. */
function interceptSubmits({ submission }: Engine, model: StepsModel): () => void {
  return submission.intercept((event) => {
    if (model.index >= model.steps.length - 1 || hasOwnJob(event)) return false;
    void model.next();
    return true;
  });
}

function revealErrors({ feedback }: Engine, model: StepsModel): () => void {
  return feedback.addRevealer(({ name, element }) => {
    const step =
      model.steps.find((each) => !!element && each.element.contains(element)) ??
      model.steps[model.owners().indexOf(name) ?? -1];
    if (step) model.force(step.name, { isQuiet: true });
  });
}

/** What Next has refused, or is still checking, were values that a reset has replaced. */
function dropVerdicts(model: StepsModel): void {
  if (model.state.isChecking) model.cancel();
  model.forgetErrors();
  for (const name of model.state.refused) model.dispatch({ type: "reopened", name });
}

/** A reset to the values that the form had before starts it again. One that loads others does not. */
function followResets({ adapter, form }: Engine, model: StepsModel): () => void {
  let baseline = copyOf(adapter.state.defaultValues);
  let wasLoading = adapter.state.isLoading;
  return adapter.on((event) => {
    const hasLoaded = wasLoading && !adapter.state.isLoading;
    wasLoading = adapter.state.isLoading;
    if (hasLoaded) void model.catchUp({ corrects: true, isQuiet: true });
    if (event.type !== "reset") return;

    if (!event.keepsEdits) dropVerdicts(model);
    const isRestart = !event.keepsEdits && !wasLoading && isSameValue(baseline, form.getValues());
    baseline = copyOf(adapter.state.defaultValues);
    const [first, open] = [model.steps[0], model.steps[model.index]];
    if (!isRestart || !first) return;
    model.cancel();
    model.dispatch({ type: "restarted" });
    model.dispatch({ type: "visited", names: [first.name] });
    const hasFocus = !!open?.element.closest("form:focus-within");
    model.force(first.name, { isQuiet: !hasFocus, isCorrection: true });
  });
}

function followEdits({ adapter, settings }: Engine, model: StepsModel): () => void {
  let isQueued = false;

  function queueRecheck(): void {
    if (isQueued || settings?.hookForm.reValidateMode === "onSubmit") return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      void model.recheck();
    });
  }

  return adapter.on((event: FormEvent) => {
    const name = model.steps[model.index]?.name;
    const isEdit = event.type === "edit" || event.type === "bulkEdit";
    if (isEdit && name && model.state.done.includes(name))
      model.dispatch({ type: "reopened", name });
    if (isEdit || (event.type === "state" && model.hasLostRule())) queueRecheck();
  });
}

function followSubmits({ adapter, submission }: Engine, model: StepsModel): () => void {
  const stopStarts = adapter.on(({ type }) => type === "submitStart" && model.forgetErrors());
  const stopAnswers = submission.on((event) => {
    const last = model.steps.at(-1);
    const isSaved = event.type === "answered" && event.outcome === "succeeded";
    if (isSaved && last && model.steps[model.index] === last) {
      model.dispatch({ type: "passed", name: last.name });
    }
  });
  return () => {
    stopStarts();
    stopAnswers();
  };
}

/** Ties the steps to their form, and returns what unties them. */
export function followForm(engine: Engine, model: StepsModel): () => void {
  engine.adapter.open();
  const stops = [interceptSubmits, revealErrors, followResets, followEdits, followSubmits].map(
    (follow) => follow(engine, model),
  );
  return () => stops.forEach((stop) => stop());
}

import { flushSync } from "react-dom";
import type { FieldValues } from "react-hook-form";
import { planAt } from "../../schema/find";
import { own, toName } from "../../schema/values";
import type { Input } from "../fields/dom";
import type { Engine } from "../form/engine";
import { copyOf } from "../hook-form/values";
import { isSameAnswer, withChanges, type Change } from "../saving/changes";
import { unsavedOf } from "../saving/unsaved";
import { extrasOf } from "./extras";
import { fit } from "./fit";
import type { Draft } from "./format";
import { plainInputsNamed, readInputs, storableInputs, writeInputs } from "./plain-inputs";
import type { Secrets } from "./secrets";
import { LEFT_OUT, storable, withUnstored } from "./storable";

/** What a stored draft would do to the form as it is now. */
export interface Restoration {
  /** Nothing of it fits, or the record already says the same. */
  isEmpty: boolean;
  /** It would replace something newer: a change to the record, or what has just been typed. */
  hasConflict: boolean;
  apply: () => void;
}

/** Puts values in the form as edits, whatever its `resetOptions` are. */
export function showValues({ form }: Engine, values: FieldValues): void {
  form.reset(copyOf(values), {
    keepValues: false,
    keepDirty: false,
    keepDirtyValues: false,
    keepDefaultValues: true,
    keepTouched: true,
    keepIsSubmitted: true,
    keepSubmitCount: true,
  });
}

/** With `isRepeat` the draft is in the form already, and is laid afresh over a record that is new. */
export function planRestoration(
  engine: Engine,
  draft: Draft,
  secrets: Secrets,
  isRepeat = false,
): Restoration {
  const { form, settings } = engine;
  const unsaved = unsavedOf(engine);
  const baseline = unsaved.baseline();
  const current = isRepeat ? baseline : form.getValues();
  const drafted = withChanges(current, draft.changes);

  /** A value as a draft of today's schema would hold it, so that like is compared with like. */
  function usable(value: unknown, path: string[]): unknown {
    const kept = storable(value, path, secrets);
    if (kept === LEFT_OUT || !settings) return kept;
    return fit(planAt(settings.schema, toName(path), drafted), kept);
  }
  const usableAt = (values: unknown, path: string[]): unknown =>
    usable(path.reduce(own, values), path);

  const changes = draft.changes
    .map(({ path, value, was }) => ({ path, value: usable(value, path), was: usable(was, path) }))
    .filter(
      ({ path, value }) => value !== LEFT_OUT && !isSameAnswer(value, usableAt(baseline, path)),
    );
  const inputsNamed = (name: string): Input[] =>
    storableInputs(plainInputsNamed(engine, name), secrets);
  const inputs = Object.entries(draft.inputs).filter(([name]) => inputsNamed(name).length);

  function replacesNewer({ path, value, was }: Change): boolean {
    const [saved, shown] = [usableAt(baseline, path), usableAt(current, path)];
    const wasTyped = !isSameAnswer(shown, saved) && !isSameAnswer(shown, value);
    // An old value that no longer fits says nothing of whether the record has changed.
    return wasTyped || (was !== LEFT_OUT && !isSameAnswer(was, saved));
  }

  function apply(): void {
    const whole = changes.map((change) => {
      const { path, value } = change;
      return { ...change, value: withUnstored(value, path.reduce(own, baseline), path, secrets) };
    });
    const values = withChanges(current, whole);
    // Drawn at once, so that the parts whose state follows can see the values.
    if (!isSameAnswer(values, form.getValues())) flushSync(() => showValues(engine, values));
    // Looked for only now, since the values may have brought their rows and branches.
    for (const [name, texts] of Object.entries(draft.inputs)) writeInputs(inputsNamed(name), texts);
    for (const [name, { restore }] of extrasOf(engine).byName) {
      if (Object.hasOwn(draft.extras, name)) restore(draft.extras[name], isRepeat);
    }
  }

  const replacesTyped = inputs.some(
    ([name, texts]) =>
      unsaved.inputs.has(name) && !isSameAnswer(readInputs(inputsNamed(name)), texts),
  );
  return {
    isEmpty: !changes.length && !inputs.length,
    hasConflict: replacesTyped || changes.some(replacesNewer),
    apply,
  };
}

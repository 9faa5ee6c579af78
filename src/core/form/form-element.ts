import { finishMissedClicks } from "../feedback/missed-click";
import { listen, resetInput, type Input } from "../fields/dom";
import { dotted } from "../hook-form/names";
import { writeState } from "../submit/form-data";
import type { Engine } from "./engine";
import { followSilentChanges } from "./follow-silent-changes";

/** Resets the state, and by hand the inputs that React does not draw from it. */
export function resetForm({ form, fields, adapter, values }: Engine): void {
  for (const input of fields.inputs()) {
    const isUncontrolled =
      fields.ownerOf(input) === "plain" || fields.registrations?.inputOf(input.name);
    if (isUncontrolled) resetInput(input);
  }
  const reset = (): void => form.reset(undefined, { keepValues: false, keepDirtyValues: false });
  // The form's own `reset` resets the element too, and goes on with options of its own.
  if (values) return values.isResetting ? undefined : reset();
  const { revision } = adapter;
  queueMicrotask(() => revision === adapter.revision && reset());
}

/** Ties the `<form>` to the engine, and returns what unties it. */
export function connectElement(engine: Engine, element: HTMLFormElement): () => void {
  const { adapter, fields, submission, settings } = engine;
  const listeners = {
    formdata: (event: Event) => writeState(engine, (event as FormDataEvent).formData),
    // React resets the form after a button's own `formAction`, which would wipe what was typed.
    reset: (event: Event) =>
      submission.attempt && !engine.values?.isResetting && event.preventDefault(),
    input(event: Event) {
      const input = event.target as Input;
      const isOurs = settings && input.form === element && input.name;
      if (!isOurs || fields.ownerOf(input) !== "plain") return;
      adapter.emit({ type: "edit", name: dotted(input.name), source: "plainInput" });
    },
  };

  const undos = [
    fields.connect(element),
    listen(element, listeners),
    followSilentChanges(engine, element),
    ...(settings ? [] : [finishMissedClicks(element)]),
  ];
  return () => undos.forEach((undo) => undo());
}

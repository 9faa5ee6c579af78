import { resetInput, type Input } from "../fields/dom";
import { adoptSilentChanges, noteAnnounced } from "../fields/silent-changes";
import { dotted } from "../hook-form/names";
import { writeState } from "../submit/form-data";
import type { Engine } from "./engine";

/** Brings the state up to what the inputs show, where they have changed without an event. */
export function syncFromPage({ form, fields }: Engine, inputs: Input[] = fields.inputs()): void {
  // Under plain `useForm`, an input that seems plain may well be registered.
  const isHeld = (input: Input): boolean =>
    !fields.registrations || fields.ownerOf(input) !== "plain";
  adoptSilentChanges(form, inputs.filter(isHeld));
}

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
  const inputOf = ({ target }: Event): Input | undefined => {
    const input = target as Input;
    return input.form === element && input.name ? input : undefined;
  };

  const listeners = {
    formdata: (event: Event) => writeState(engine, (event as FormDataEvent).formData),
    // React resets the form after a button's own `formAction`, which would wipe what was typed.
    reset: (event: Event) =>
      submission.attempt && !engine.values?.isResetting && event.preventDefault(),
    input(event: Event) {
      const input = inputOf(event);
      if (!input) return;
      noteAnnounced(input);
      if (!settings || fields.ownerOf(input) !== "plain") return;
      adapter.emit({ type: "edit", name: dotted(input.name), source: "plainInput" });
    },
    // The render after a blur would put the state's old value back.
    focusout(event: Event) {
      const input = inputOf(event);
      if (input) syncFromPage(engine, [input]);
    },
  };
  // A browser restores a page's inputs as late as after this event.
  const onPageShow = (): void => void setTimeout(() => syncFromPage(engine));

  const disconnect = fields.connect(element);
  for (const [type, listener] of Object.entries(listeners))
    element.addEventListener(type, listener);
  addEventListener("pageshow", onPageShow);
  return () => {
    disconnect();
    for (const [type, listener] of Object.entries(listeners))
      element.removeEventListener(type, listener);
    removeEventListener("pageshow", onPageShow);
  };
}

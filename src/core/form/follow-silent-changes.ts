import { isChoice, listen, type Input } from "../fields/dom";
import { adoptSilentChanges, noteAnnounced } from "../fields/silent-changes";
import type { FormEvent } from "../hook-form/events";
import type { Engine } from "./engine";

function isChangeByCode(event: FormEvent): boolean {
  return event.type === "edit" ? event.source === "code" : /^(bulkEdit|reset)$/.test(event.type);
}

/**
 * Brings the state up to what the inputs show, at the moments when a change that came with no
 * event would be lost. Returns what stops it.
 */
export function followSilentChanges(engine: Engine, element: HTMLFormElement): () => void {
  const { form, adapter, fields } = engine;
  /** Set while React may not have drawn a change yet, as in `setValue(); requestSubmit()`. */
  let drawing: ReturnType<typeof setTimeout> | undefined;

  /** With `choiceName`, of the ticks and choices only those of that name are looked at. */
  function adopt(choiceName?: string): void {
    // A text that React drew equals its attribute. Nothing marks a tick or a choice like that.
    const mayHaveChanged = (input: Input): boolean =>
      isChoice(input)
        ? !drawing && (choiceName ?? input.name) === input.name
        : input.value !== (input as HTMLInputElement).defaultValue;
    // Under plain `useForm`, an input that seems plain may well be registered.
    const isHeld = (input: Input): boolean =>
      !fields.registrations || fields.ownerOf(input) !== "plain";
    const inputs = fields.inputs().filter((it) => mayHaveChanged(it) && isHeld(it));
    adoptSilentChanges(form, inputs);
  }

  const undos = [
    adapter.on((event) => {
      if (isChangeByCode(event)) drawing ??= setTimeout(() => (drawing = undefined));
    }),
    listen(element, {
      input: ({ target }: Event) => noteAnnounced(target as Input),
      // The render after a blur would put the state's old values back, in other fields too.
      focusout: ({ target }: Event) => adopt((target as Input).name ?? ""),
      // Before React's own handler, inside which it would not render between the replayed events.
      submit: () => engine.submission.attempt || adopt(),
    }),
    // A browser restores a page's inputs as late as after this event.
    listen(window, { pageshow: () => setTimeout(() => adopt()) }),
  ];
  return () => undos.forEach((undo) => undo());
}

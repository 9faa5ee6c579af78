import { isWithin } from "../../schema/values";
import { inputsOf, listen, resetInput, type Input } from "./dom";

// After Back or a reload, a browser puts back what each input held, by its name or its position.
// Once a row has been moved or removed, that would put its values into another row. So such a
// list starts again from what the server sends, and the rest of the form is restored as usual.

const CONTROLS = "input,select,textarea";
/** `:is` lets an older browser pass over the names that it does not know. */
const TOUCHED = ":is(:focus,:user-valid,:user-invalid)";
const ROW_INDEX = /\.\d+(?=[.[]|$)|\[\d+\]/g;

/** The name of an input's field, also where it posts as `__list.name` or the like. */
const fieldNameOf = (input: Input): string => input.name.replace(/^__\w+\./, "");

/** The element around all of a field's inputs, of which some may have no name. */
const itemOf = (input: Input): Element => input.closest("[data-slot=form-item]") ?? input;

function controlsIn(item: Element): Input[] {
  return item.matches(CONTROLS) ? [item as Input] : [...item.querySelectorAll<Input>(CONTROLS)];
}

/** The controls of each field in these lists. */
function fieldsIn(form: HTMLFormElement, lists: string[]): Input[][] {
  const inputs = inputsOf(form).filter((input) =>
    lists.some((list) => isWithin(fieldNameOf(input), list)),
  );
  return [...new Set(inputs.map(itemOf))].map(controlsIn);
}

/** Gives a function that names the lists in which one of the present rows has left its place. */
function watchRows(form: HTMLFormElement): () => string[] {
  const rows = new Map<string, { list: string; fields: [Input, Element][] }>();
  for (const input of inputsOf(form)) {
    const name = fieldNameOf(input);
    for (const { index, 0: position } of name.matchAll(ROW_INDEX)) {
      const list = name.slice(0, index);
      const row = rows.get(list + position) ?? { list, fields: [] };
      row.fields.push([input, itemOf(input)]);
      rows.set(list + position, row);
    }
  }

  function isStillIn(row: string, [input, item]: [Input, Element]): boolean {
    // Scripts may have put another control in the place of the server's.
    const present = input.isConnected && input.name ? [input] : controlsIn(item);
    return present.some((each) => each.isConnected && isWithin(fieldNameOf(each), row));
  }

  return () => {
    const displaced = [...rows].filter(
      ([row, { fields }]) => !fields.some((it) => isStillIn(row, it)),
    );
    return [...new Set(displaced.map(([, { list }]) => list))];
  };
}

/** Where the names of a form's displaced lists wait for the next load of this history entry. */
function noteKeyOf(form: HTMLFormElement): string {
  const { navigation } = window as { navigation?: { currentEntry: { key: string } | null } };
  const entry = navigation?.currentEntry?.key ?? location.pathname;
  return `formstead:rows:${entry}:${form.getAttribute("data-form")}`;
}

function withStorage(run: (storage: Storage) => void): void {
  try {
    run(sessionStorage);
  } catch {
    // Storage may be blocked or full, which must not break the form.
  }
}

/** Undoes what the browser has restored in displaced lists. Call it before any input is adopted. */
export function discardDisplacedRows(form: HTMLFormElement): void {
  withStorage((storage) => {
    const note = storage.getItem(noteKeyOf(form));
    if (!note) return;
    storage.removeItem(noteKeyOf(form));
    for (const controls of fieldsIn(form, JSON.parse(note) as string[])) {
      if (!controls.some((control) => control.matches(TOUCHED))) controls.forEach(resetInput);
    }
  });
}

/** Notes, as a server-rendered form leaves, which lists have changed. Returns what stops it. */
export function noteDisplacedRows(form: HTMLFormElement): () => void {
  const displacedLists = watchRows(form);
  const servedKey = noteKeyOf(form);
  let autofillHints: [Input, string | null][] = [];

  function note(key: string, lists: string[]): void {
    if (lists.length) withStorage((storage) => storage.setItem(key, JSON.stringify(lists)));
  }

  function onPageHide(): void {
    const lists = displacedLists();
    note(noteKeyOf(form), lists);
    // Chromium may restore after hydration, when it is too late to undo. It saves no input that
    // has this attribute as the page goes. Firefox heeds it only in the server's HTML.
    const controls = fieldsIn(form, lists).flat();
    autofillHints = controls.map((control) => [control, control.getAttribute("autocomplete")]);
    for (const control of controls) control.setAttribute("autocomplete", "off");
  }

  function onPageShow(): void {
    for (const [control, hint] of autofillHints.splice(0)) {
      if (hint === null) control.removeAttribute("autocomplete");
      else control.setAttribute("autocomplete", hint);
    }
  }

  const stopListening = listen(window, { pagehide: onPageHide, pageshow: onPageShow });
  return () => {
    stopListening();
    // A router is taking the form away, and Firefox saves each input as it is removed.
    note(servedKey, displacedLists());
  };
}

import { itemsOf } from "../../schema/values";
import { editList, type ListIntent } from "../../wire/intents";
import type { FormStore } from "../form/store";
import { errorEntries, leafNames, liftRowState } from "./row-state";

/** The values of a list's rows. Anything that is no list has none. */
export function rowsOf({ form }: FormStore, name: string): unknown[] {
  return itemsOf(form.getValues(name)) ?? [];
}

/** Puts a list's own error under `root`, where it can come and go without those of its rows. */
function setOwnErrorApart({ form }: FormStore, name: string): void {
  const entries = errorEntries(form.getErrors(name), name);
  if (entries[0]?.[0] !== name) return;
  form.clearErrors(name);
  for (const [path, error] of entries.reverse()) {
    form.setError(path === name ? `${name}.root` : path, error);
  }
}

/** Works out what is dirty in one pass. `shouldDirty` would compare the form once for each field. */
export function refreshDirty({ form, state }: FormStore): void {
  if (state.defaultValues) form.resetDefaultValues(state.defaultValues);
}

/**
 * Edits the values, by the function that the server uses too, and takes the state of each row
 * along with it.
 */
export function writeEdit(store: FormStore, intent: ListIntent): void {
  const { form, sending } = store;
  const { name } = intent;
  const before = rowsOf(store, name);
  const origins = editList([...before.keys()], { ...intent, value: -1 } as ListIntent) as number[];
  const vacated = [...before.keys()].filter((index) => origins[index] !== index);
  const lifted = new Map(vacated.map((index) => [index, liftRowState(store, `${name}.${index}`)]));

  // The answer to a submit that is under way would put its errors on whichever row is there now.
  for (const index of sending ? vacated : []) {
    for (const leaf of leafNames(before[index], `${name}.${index}`)) sending!.edited.add(leaf);
  }
  setOwnErrorApart(store, name);
  // Clears those places and the one past the end, and cancels any validation running for them.
  form.unregister(
    [...vacated, before.length].map((index) => `${name}.${index}`),
    { keepValue: true, keepDefaultValue: true, keepDirty: true, keepIsValid: true },
  );
  form.setValue(name, editList(before, intent));
  for (const [index, origin] of origins.entries()) lifted.get(origin)?.(`${name}.${index}`);
  refreshDirty(store);
}

import type { FieldError, UseFormReturn } from "react-hook-form";
import { isGroup, itemsOf, own } from "../../schema/values";
import { editList, type ListIntent } from "../../wire/intents";
import type { Adapter } from "./adapter";
import { copyOf } from "./values";

export type ErrorEntry = [path: string, error: FieldError];

/** The values of a list's rows. Anything that is no list has none. */
export function rowsOf(form: UseFormReturn, name: string): unknown[] {
  return itemsOf(form.getValues(name)) ?? [];
}

/** Each error in a tree, by the path at which `setError` would put it back. */
export function errorEntries(node: unknown, path: string): ErrorEntry[] {
  if (!node || typeof node !== "object") return [];
  // A field may itself be called "type" or "message", so the values decide, not the keys.
  const { type, message, types } = node as Record<string, unknown>;
  const isError = typeof type === "string" || typeof message === "string";
  const beneath = Object.entries(node)
    .filter(([key]) => !isError || !["type", "message", "types", "ref"].includes(key))
    .flatMap(([key, member]) => errorEntries(member, `${path}.${key}`));
  const error = { type, message, ...(!!types && { types }) } as FieldError;
  return isError ? [[path, error], ...beneath] : beneath;
}

/** The names of the values in `value`, as far down as `enters` allows. */
function leafNames(value: unknown, name: string, enters: (name: string) => boolean): string[] {
  if (!enters(name)) return [];
  const keys = Array.isArray(value) || isGroup(value) ? Object.keys(value) : [];
  const leaves = keys.flatMap((key) => leafNames(own(value, key), `${name}.${key}`, enters));
  return leaves.length ? leaves : [name];
}

/**
 * Notes a row's errors and touched fields, and returns what gives them to the row under its new
 * name. `useFieldArray` does this from the inside, but it drops rows such as `""` and `0`.
 */
function liftRowState(form: UseFormReturn, name: string): (newName: string) => void {
  const errors = errorEntries(form.getErrors(name), "");
  const isTouched = (path: string): boolean => form.getFieldState(name + path).isTouched;
  const touched = leafNames(form.getValues(name), "", isTouched);
  return (newName) => {
    for (const path of touched) {
      form.setValue(newName + path, form.getValues(newName + path), { shouldTouch: true });
    }
    for (const [path, error] of errors) form.setError(newName + path, error);
  };
}

/** Puts a list's own error under `root`, where it can come and go without those of its rows. */
function setOwnErrorApart(form: UseFormReturn, name: string): void {
  const entries = errorEntries(form.getErrors(name), name);
  if (entries[0]?.[0] !== name) return;
  form.clearErrors(name);
  for (const [path, error] of entries.reverse()) {
    form.setError(path === name ? `${name}.root` : path, error);
  }
}

/** Works out what is dirty in one pass. `shouldDirty` would compare the form once for each field. */
function refreshDirty(adapter: Adapter): void {
  const { defaultValues } = adapter.state;
  if (defaultValues) adapter.setBaseline(defaultValues);
}

const KEEP_THE_REST = { keepDefaultValue: true, keepDirty: true, keepIsValid: true };

/** Edits a list by the function that the server uses too, and takes each row's state along. */
export function editRows(adapter: Adapter, intent: ListIntent): void {
  const { form } = adapter;
  const { name } = intent;
  const before = rowsOf(form, name);
  const origins = editList([...before.keys()], { ...intent, value: -1 } as ListIntent) as number[];
  const vacated = [...before.keys()].filter((index) => origins[index] !== index);
  const lifted = new Map(vacated.map((index) => [index, liftRowState(form, `${name}.${index}`)]));

  setOwnErrorApart(form, name);
  // Clears those places and the one past the end, and cancels any validation running for them.
  form.unregister(
    [...vacated, before.length].map((index) => `${name}.${index}`),
    { ...KEEP_THE_REST, keepValue: true },
  );
  form.setValue(name, editList(before, intent));
  // With `keepValue`, older versions also keep the input of a place that is gone, and would write
  // the next new row's value into it. It belongs to another row by now.
  if (origins.length > 0 && origins.length < before.length) {
    form.unregister(`${name}.${origins.length}`, KEEP_THE_REST);
  }
  for (const [index, origin] of origins.entries()) lifted.get(origin)?.(`${name}.${index}`);
  refreshDirty(adapter);
}

/**
 * With `shouldUnregister`, a field that has changed its name drops what is under the old one, which
 * by then is another row's. Call this before the fields' effects, and what it returns after them.
 */
export function guardRows(adapter: Adapter, name: string): () => void {
  const { form } = adapter;
  const rows = copyOf(rowsOf(form, name));
  const restoreState = liftRowState(form, name);
  let isDropped = false;
  const stop = adapter.on(({ type }) => void (isDropped ||= type === "unregister"));

  function restore(): void {
    if (!isDropped) return;
    isDropped = false;
    form.setValue(name, rows);
    restoreState(name);
    refreshDirty(adapter);
  }
  return () => {
    restore();
    // Under StrictMode, older versions of React then run the effects of a moved row once more.
    queueMicrotask(() => {
      stop();
      restore();
    });
  };
}

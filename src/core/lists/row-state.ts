import type { FieldError } from "react-hook-form";
import { isGroup, own } from "../../schema/values";
import type { FormStore } from "../form/store";

export type ErrorEntry = [path: string, error: FieldError];

/** Each error in a tree, by the path at which `setError` would put it back. */
export function errorEntries(node: unknown, path: string): ErrorEntry[] {
  if (!node || typeof node !== "object") return [];
  // A field may itself be called "type" or "message", so the values decide, not the keys.
  const { type, message, types, ref, ...members } = node as Record<string, unknown>;
  const isError = typeof type === "string" || typeof message === "string";
  const beneath = Object.entries(isError ? members : node).flatMap(([key, member]) =>
    errorEntries(member, `${path}.${key}`),
  );
  const error = { type, message, ...(!!types && { types }) } as FieldError;
  return isError ? [[path, error], ...beneath] : beneath;
}

/** The names of the values in `value`, as far down as `enters` allows. */
export function leafNames(
  value: unknown,
  name: string,
  enters: (name: string) => boolean = () => true,
): string[] {
  if (!enters(name)) return [];
  const keys = Array.isArray(value) || isGroup(value) ? Object.keys(value) : [];
  const leaves = keys.flatMap((key) => leafNames(own(value, key), `${name}.${key}`, enters));
  return leaves.length ? leaves : [name];
}

/**
 * Notes a row's errors and touched fields, and returns what gives them to the row under its new
 * name. `useFieldArray` does this from the inside, but it drops rows such as `""` and `0`.
 */
export function liftRowState({ form }: FormStore, name: string): (newName: string) => void {
  const errors = errorEntries(form.getErrors(name), "");
  const touched = leafNames(form.getValues(name), "", (path) => {
    return form.getFieldState(name + path).isTouched;
  });
  return (newName) => {
    for (const path of touched) {
      form.setValue(newName + path, form.getValues(newName + path), { shouldTouch: true });
    }
    for (const [path, error] of errors) form.setError(newName + path, error);
  };
}

import { set, type FieldError, type FieldErrors, type UseFormReturn } from "react-hook-form";
import type { Issue } from "../../schema/validate";
import { listErrors, type NamedMessage } from "../chain/error-messages";
import { groupByName, nearest } from "./names";

/** Every error of the form, flat. Those of the form as a whole have the name `""`. */
export function allErrors(form: UseFormReturn): NamedMessage[] {
  const errors = form.getErrors();
  const found = listErrors(errors.root, "").map((error) => ({ ...error, name: "" }));
  for (const key in errors) if (key !== "root") listErrors(errors[key], key, found);
  return found;
}

/** The errors at and beneath a name, flat. */
export function errorsWithin(form: UseFormReturn, name: string): NamedMessage[] {
  return name ? listErrors(form.getErrors(name), name) : allErrors(form);
}

/** Sets or clears the error of one name, and leaves those beneath it. */
export function setOwnError(form: UseFormReturn, name: string, error?: FieldError): void {
  const node = name ? form.getErrors(name) : undefined;
  // A group whose members have errors keeps its own under `root`.
  const hasMembers = node && typeof node.type !== "string" && typeof node.message !== "string";
  const path = !name ? "root" : hasMembers ? `${name}.root` : name;
  if (error) form.setError(path, error);
  else form.clearErrors(path);
}

/** One field's issues as React Hook Form's error. With `all`, the messages after the first too. */
export function toError(issues: Issue[], all: boolean | undefined): FieldError {
  const error: FieldError = { type: issues[0]!.code, message: issues[0]!.message };
  if (!all) return error;
  const types: Record<string, string | string[]> = {};
  for (const { code, message } of issues) {
    types[code] = types[code] ? [types[code], message].flat() : message;
  }
  return { ...error, types };
}

const REFUSED_KEY = /(^|\.)(__proto__|constructor|prototype)(\.|$)/;

/** Issues as React Hook Form's error tree. `fieldOf` gives what it has registered under a name. */
export function toErrorTree(
  issues: Issue[],
  all?: boolean,
  fieldOf?: (name: string) => Pick<FieldError, "ref"> | undefined,
): FieldErrors {
  const errors: FieldErrors = {};
  const groups = groupByName(issues);
  const parents = new Set([""]);
  for (const name of groups.keys()) {
    nearest(name, (path) => void (path !== name && parents.add(path)));
  }

  function add(name: string, path: string): void {
    const group = groups.get(name)!;
    const error = toError(group, all || group[0]!.code === "server");
    const field = fieldOf?.(name);
    if (field?.ref) error.ref = field.ref;
    // Code written for zodResolver finds a list's own error under `root` whenever it has rows.
    if (Array.isArray(field) && path === name) {
      Object.defineProperty(error, "root", { value: { ...error }, configurable: true });
    }
    // React Hook Form refuses some keys. The error must still block the submit and be seen.
    set(errors, REFUSED_KEY.test(path) ? "root" : path, error);
  }

  // Members first, so that a list's errors are an array, which is what list edits can move.
  for (const name of groups.keys()) if (!parents.has(name)) add(name, name);
  for (const name of parents) if (groups.has(name)) add(name, name ? `${name}.root` : "root");
  return errors;
}

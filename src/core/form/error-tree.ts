import { set, type FieldError, type FieldErrors } from "react-hook-form";
import type { Issue } from "../../schema/validate";
import { nearest } from "./placed-errors";

/** One field's issues as React Hook Form's error. With `all`, the messages after the first too. */
export function toError(issues: Issue[], all: boolean | undefined): FieldError {
  const error: FieldError = { type: issues[0]!.code, message: issues[0]!.message };
  if (all) {
    const types: Record<string, string | string[]> = {};
    for (const { code, message } of issues) {
      types[code] = types[code] ? [types[code], message].flat() : message;
    }
    error.types = types;
  }
  return error;
}

export function groupByName<Item extends { name: string }>(items: Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(item.name)?.push(item)) groups.set(item.name, [item]);
  return groups;
}

/** Issues as React Hook Form's error tree. A group whose members have errors keeps its own as `root`. */
export function toErrorTree(issues: Issue[], all?: boolean): FieldErrors {
  const errors: FieldErrors = {};
  const groups = groupByName(issues);
  const parents = new Set([""]);
  for (const name of groups.keys()) {
    nearest(name, (path) => void (path !== name && parents.add(path)));
  }
  // Members first, so that a list's errors are an array, which is what list edits can move.
  for (const isParent of [false, true]) {
    for (const [name, group] of groups) {
      if (parents.has(name) !== isParent) continue;
      const path = isParent ? (name ? `${name}.root` : "root") : name;
      // React Hook Form refuses these keys; the error must still block the submit and be seen.
      const isRefused = /(^|\.)(__proto__|constructor|prototype)(\.|$)/.test(path);
      set(errors, isRefused ? "root" : path, toError(group, all || group[0]!.code === "server"));
    }
  }
  return errors;
}

import type { UseFormReturn } from "react-hook-form";
import { own, splitName, toName, valueAt } from "../../schema/values";
import { withValue } from "./posted-values";

// A key may hold a dot: `hosts[example.com]`. React Hook Form cannot address such a value, and it
// keeps the error under `hosts.example.com`, which is therefore the name that the engine goes by.

export function hasDottedKey(name: string): boolean {
  return /\[[^\]]*\./.test(name);
}

/** `getValues`, for any name that an input may have. */
export function heldValue(form: UseFormReturn, name: string): unknown {
  return hasDottedKey(name) ? valueAt(form.getValues(), name) : form.getValues(name);
}

/** The part of a name that React Hook Form can address. */
export function addressablePart(name: string): string {
  return name.replace(/\[[^\]]*\..*/, "");
}

/** `setValue`, for any name that an input may have. */
export function writeValue(
  form: Pick<UseFormReturn, "getValues" | "setValue" | "setValues">,
  name: string,
  value: unknown,
  shouldDirty = true,
): void {
  if (!hasDottedKey(name)) return form.setValue(name, value, { shouldDirty });
  const group = addressablePart(name);
  const values = withValue(form.getValues(), splitName(name), value) as object;
  if (group) form.setValue(group, valueAt(values, group), { shouldDirty });
  else form.setValues(values, { shouldDirty });
}

/** A name as the schema spells it. The values tell which of its dots lie inside a key. */
export function spelledBy(values: unknown, name: string): string {
  const parts = splitName(name);
  const keys: string[] = [];
  for (let group = values; parts.length; group = own(group, keys.at(-1)!)) {
    let count = parts.length;
    while (count > 1 && own(group, parts.slice(0, count).join(".")) === undefined) count--;
    keys.push(parts.splice(0, count).join("."));
  }
  return toName(keys);
}

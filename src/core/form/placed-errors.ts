import type { MountedField } from "../chain/chain-state";
import { listErrors, type NamedMessage } from "../chain/error-messages";
import { elementOf } from "../chain/focus";
import type { FormStore } from "./store";

export interface PlacedError extends NamedMessage {
  /** The field that shows it. Without one, a form-level part must. */
  field?: MountedField;
}

/** Every error of the form, flat. Form-level ones have the name `""`. */
export function allErrors({ form }: FormStore): NamedMessage[] {
  const { root, ...fields } = form.getErrors();
  return [
    ...listErrors(root, "").map((error) => ({ ...error, name: "" })),
    ...Object.entries(fields).flatMap(([key, node]) => listErrors(node, key)),
  ];
}

/** Finds `name`, or the nearest name above it. */
export function nearest<Found>(
  name: string,
  find: (name: string) => Found | undefined,
): Found | undefined {
  return name ? (find(name) ?? nearest(name.replace(/\.?[^.]*$/, ""), find)) : undefined;
}

/** Whether a field shows this name's errors, so that a change to it concerns no other part. */
export function isField({ chain }: FormStore, name: string): boolean {
  return [...chain.fields].some((field) => field.name === name && !field.isGroup);
}

export function fieldsByName({ chain }: FormStore): Map<string, MountedField> {
  const fields = new Map<string, MountedField>();
  for (const field of chain.fields) {
    if (!fields.get(field.name)?.element) fields.set(field.name, field);
  }
  return fields;
}

/** The errors, each with the field that shows it. */
export function errorsWithFields(store: FormStore): PlacedError[] {
  const errors = allErrors(store);
  if (!errors.length) return [];
  const fields = fieldsByName(store);
  // An input from `register` is no part of the chain. One that is hidden cannot show an error.
  for (const element of (store.element?.elements ?? []) as HTMLInputElement[]) {
    const { name } = element;
    if (!fields.has(name) && element.type !== "hidden") fields.set(name, { name, element });
  }
  return errors.map((error) => ({
    ...error,
    field: nearest(error.name, (name) => fields.get(name)),
  }));
}

/** Those errors in document order, after the ones that have no control. */
export function placedErrors(store: FormStore): PlacedError[] {
  return errorsWithFields(store).sort((...pair) => {
    const [a, b] = pair.map(({ field }) => field && elementOf(field));
    if (!a || !b || a === b) return +!!a - +!!b;
    return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
  });
}

import { planAt } from "../../schema/find";
import { childrenOf } from "../../schema/plan";
import { toPosted } from "../../schema/values";
import { rowsEntryName } from "../../wire/names";
import { fieldsByName } from "./placed-errors";
import { holder } from "./posted-values";
import type { FormStore } from "./store";

/**
 * React puts a textarea's first text back as it hydrates it. Call this before that; the function
 * it returns brings back what was typed, and the caret.
 */
export function keepTextareas(form: Element | null): () => void {
  const kept = [...(form?.querySelectorAll("textarea") ?? [])].map(
    (area) => [area, area.value, area.selectionStart, area.selectionEnd] as const,
  );
  return () => {
    for (const [area, value, start, end] of kept) {
      if (area.value === value || area.value !== area.defaultValue) continue;
      area.value = value;
      area.setSelectionRange(start, end);
    }
  };
}

function isEdited(element: HTMLInputElement | HTMLSelectElement): boolean {
  if ("options" in element) {
    const options = [...element.options];
    const isUntouched = !element.multiple && !options.some((option) => option.defaultSelected);
    return isUntouched
      ? element.selectedIndex > 0
      : options.some((option) => option.selected !== option.defaultSelected);
  }
  const { type, value, defaultValue } = element;
  if (type === "checkbox" || type === "radio") return element.checked !== element.defaultChecked;
  if (defaultValue === undefined || value === defaultValue) return false;
  // A browser tidies the text it is given: line ends, a range's bounds, a date it cannot read.
  return value !== Object.assign(element.cloneNode(), { value: defaultValue }).value;
}

/**
 * Takes what was typed, ticked, chosen or autofilled before scripts loaded into the form's state.
 * Text stays the same text, so React writes nothing to the input and its caret stays.
 */
export function adoptEarlyInput(store: FormStore, element: HTMLFormElement): void {
  const { form, zod } = store;
  const fields = fieldsByName(store);
  const inputs = [...(element.elements as unknown as HTMLInputElement[])];
  const edited = inputs.filter(
    (input) => holder(fields.get(input.name)) && !input.matches(":disabled") && isEdited(input),
  );
  if (!edited.length) return;
  const data = new FormData(element);

  for (const { name, type, checked, multiple } of edited) {
    const before: unknown = form.getValues(name);
    const plan = zod && planAt(zod.schema, name, form.getValues());
    const isList = plan
      ? plan.kind === "array"
      : (multiple && type !== "email") || Array.isArray(before) || data.has(rowsEntryName(name));
    const options = (plan && isList ? childrenOf(plan).item : plan)?.options;
    const all = data
      .getAll(name)
      .map((entry) => options?.find((option) => toPosted(option) === entry) ?? entry);
    const value = isList ? all : type === "checkbox" ? checked : all.at(-1);
    form.setValue(name, value, { shouldDirty: true });
  }
}

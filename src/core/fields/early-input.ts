import type { UseFormReturn } from "react-hook-form";
import { planAt } from "../../schema/find";
import { childrenOf } from "../../schema/plan";
import { toPosted } from "../../schema/values";
import type { Schema } from "../../schema/zod";
import { rowsEntryName } from "../../wire/names";
import { dotted } from "../hook-form/names";
import { isToggle, valuesOf, type Input } from "./dom";
import { heldValue, writeValue } from "./dotted-keys";
import type { FieldRegistry } from "./registry";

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

/** Whether an input differs from its HTML. */
export function isEdited(input: Input): boolean {
  if ("options" in input) {
    const options = [...input.options];
    const hasNoDefault = !input.multiple && !options.some((option) => option.defaultSelected);
    return hasNoDefault
      ? input.selectedIndex > 0
      : options.some((option) => option.selected !== option.defaultSelected);
  }
  if (isToggle(input)) return input.checked !== input.defaultChecked;
  const { value, defaultValue } = input;
  if (defaultValue === undefined || value === defaultValue) return false;
  // A browser tidies the text it is given: line ends, a range's bounds, a date it cannot read.
  return value !== Object.assign(input.cloneNode(), { value: defaultValue }).value;
}

/**
 * Takes what was typed, ticked, chosen or autofilled before scripts loaded into the form's state.
 * Text stays the same text, so React writes nothing to the input and its caret stays.
 */
export function adoptEarlyInput(form: UseFormReturn, fields: FieldRegistry, schema?: Schema): void {
  const inputs = fields.inputs();
  // React Hook Form sees to the inputs from `register` itself.
  const isControlled = (input: Input): boolean =>
    fields.isField(dotted(input.name)) ||
    (fields.ownerOf(input) === "registered" && !fields.registrations?.inputOf(input.name));
  const edited = inputs.filter(
    (input) => isControlled(input) && !input.matches(":disabled") && isEdited(input),
  );

  for (const input of edited) {
    const { name, type } = input;
    const plan = schema && planAt(schema, name, form.getValues());
    const looksLikeList =
      ("multiple" in input && input.multiple && type !== "email") ||
      Array.isArray(heldValue(form, name)) ||
      inputs.some((other) => other.name === rowsEntryName(name));
    const isList = plan ? plan.kind === "array" : looksLikeList;
    const options = (plan && isList ? childrenOf(plan).item : plan)?.options;
    const all = inputs
      .flatMap((other) => (other.name === name ? valuesOf(other) : []))
      .map((entry) => options?.find((option) => toPosted(option) === entry) ?? entry);
    const isYesOrNo = isToggle(input) && type === "checkbox" && plan?.kind !== "string";
    const value = isList ? all : isYesOrNo ? input.checked : all.at(-1);
    writeValue(form, name, value);
  }
}

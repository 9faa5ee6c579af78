import type { UseFormReturn } from "react-hook-form";
import { readBoolean } from "../../schema/read-text";
import { itemsOf, toPosted } from "../../schema/values";
import { isToggle, type Input } from "./dom";
import { heldValue } from "./dotted-keys";
import { isEdited } from "./early-input";

/** The text, or the tick, that each input had at its last event. */
const announced = new WeakMap<Input, string | boolean>();

export function noteAnnounced(input: Input): void {
  announced.set(input, isToggle(input) ? input.checked : input.value);
}

function differsFromState(input: Input, value: unknown): boolean {
  const texts = (itemsOf(value) ?? [value]).map((item) => toPosted(item) ?? "");
  if ("options" in input) {
    const shown = [...input.selectedOptions].map((option) => option.value);
    // A select whose value is not among its options shows the first, which nobody chose.
    const isOffered = [...input.options].some((option) => texts.includes(option.value));
    if (input.multiple) {
      return [...input.options].some(({ selected, value }) => selected !== texts.includes(value));
    }
    return !texts.includes(shown[0] ?? "") && (isOffered || input.selectedIndex > 0);
  }
  if (!isToggle(input)) {
    const isNew = input.value !== texts[0] && input.value !== announced.get(input);
    return isNew && input.type !== "file" && isEdited(input);
  }
  const isYes = input.type === "checkbox" && !itemsOf(value) && readBoolean(`${texts[0]}`) === true;
  const isHeld = isYes || texts.includes(input.value);
  if (input.type === "radio") return input.checked && !isHeld;
  // An app's own box may show its value in another way, such as the opposite of it.
  return (
    input.checked !== isHeld && input.checked !== (announced.get(input) ?? input.defaultChecked)
  );
}

/** Sends the event that a change came without, so that the input's own handler takes it. */
function replay(input: Input): void {
  if (isToggle(input)) {
    input.checked = !input.checked;
    input.click();
    return;
  }
  if (!("options" in input)) {
    // React ignores an event unless the text differs from the last that was set on the element.
    const { value } = input;
    input.value = value ? "" : "0";
    Reflect.set(Object.getPrototypeOf(input), "value", value, input);
  }
  input.dispatchEvent(new Event("options" in input ? "change" : "input", { bubbles: true }));
}

/**
 * A browser that restores a page, and some password managers, change inputs with no event. This
 * brings the state up to what the inputs show.
 */
export function adoptSilentChanges(form: UseFormReturn, inputs: Input[]): void {
  const changed = inputs
    .filter((input) => {
      const value: unknown = heldValue(form, input.name);
      const isEditable = (): boolean =>
        !input.matches(":disabled,[readonly],[type=hidden],[aria-hidden=true],button");
      return value !== undefined && differsFromState(input, value) && isEditable();
    })
    .map((input) => ({ input, restore: snapshotOf(input) }));

  for (const { input, restore } of changed) {
    // The render after one event takes the other inputs back to the state.
    restore();
    replay(input);
  }
}

/** Returns what makes an input show again what it shows now. */
function snapshotOf(input: Input): () => void {
  if ("options" in input) {
    const chosen = new Set(input.selectedOptions);
    return () => {
      for (const option of input.options) option.selected = chosen.has(option);
    };
  }
  const shown = isToggle(input) ? { checked: input.checked } : { value: input.value };
  return () => void Object.assign(input, shown);
}

import type { AnswerStrings } from "../strings/field";

/** Stands for any secret, so that its length is not given away. */
export const MASK = "••••••••";

const CONTROLS = "input:not([type=hidden]), select, textarea";

/** An element's text, less what is hidden from screen readers, such as an icon's letters. */
function textOf(element: Element | null | undefined): string {
  const copy = element?.cloneNode(true) as Element | undefined;
  copy?.querySelectorAll("[aria-hidden=true]").forEach((hidden) => hidden.remove());
  return copy?.textContent?.replace(/\s+/g, " ").trim() ?? "";
}

/** The text with the prefix and suffix that `useAffixes` has linked to its box. */
function withAffixes(box: Element, text: string): string {
  const root = box.getRootNode() as Document | ShadowRoot;
  const ids = box.getAttribute("aria-describedby")?.split(" ") ?? [];
  const affix = (side: string): string =>
    textOf(root.getElementById?.(ids.find((id) => id.endsWith(side)) ?? ""));
  const suffix = affix("-suffix");
  return affix("-prefix") + text + (suffix && ` ${suffix}`);
}

function readControl(control: Element): string[] {
  if (control.tagName === "SELECT") {
    const chosen = [...(control as HTMLSelectElement).selectedOptions];
    return chosen.filter(({ value }) => value !== "").map(textOf);
  }
  const input = control as HTMLInputElement;
  if (input.type === "checkbox" || input.type === "radio") {
    return input.checked ? [textOf(input.labels?.[0]) || input.value] : [];
  }
  if (input.type === "file") return [...(input.files ?? [])].map(({ name }) => name);
  if (!input.value) return [];
  if (input.matches("[type=password], [data-secret]")) return [MASK];
  return [input.getAttribute("aria-valuetext") ?? withAffixes(input, input.value)];
}

/**
 * A field's answer as the person saw it, one text for each item; empty if there is none. `control`
 * is the element under FormControl. The answer is read from the page, so fields pay nothing for it
 * and an app's own controls have one too. A control that does not show its whole answer in native
 * elements states it in `data-answer`, one item to a line. `data-secret` masks it.
 */
export function readAnswer(control: Element, strings: Required<AnswerStrings>): string[] {
  const stated = control.getAttribute("data-answer");
  if (stated !== null) {
    const items = stated.split("\n").filter(Boolean);
    return control.hasAttribute("data-secret") && items.length ? [MASK] : items;
  }
  if (control.matches("input[type=checkbox], [role=checkbox], [role=switch]")) {
    const isOn = control.matches(":checked, [aria-checked=true]");
    return [isOn ? strings.answerYes : strings.answerNo];
  }
  if (control.matches(CONTROLS)) return readControl(control);
  // A select or a date picker that is drawn as a button shows its answer as its text.
  if (control.tagName === "BUTTON") {
    return control.hasAttribute("data-placeholder") ? [] : [textOf(control)].filter(Boolean);
  }
  const checked = control.querySelectorAll<HTMLButtonElement>("button[aria-checked=true]");
  if (checked.length) return [...checked].map((one) => textOf(one.labels[0] ?? one));
  return [...control.querySelectorAll(CONTROLS)].flatMap(readControl);
}

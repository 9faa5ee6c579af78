export type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Marks the box around a branch that is neither validated nor posted. */
export const HIDDEN_BRANCH = "data-hidden-branch";

export function isInHiddenBranch(element: Element): boolean {
  return !!element.closest?.(`[${HIDDEN_BRANCH}]`);
}

/** From the prototype, because an input called "elements" hides the form's property. */
export function controlsOf(parent: HTMLFormElement | HTMLFieldSetElement): HTMLCollection {
  return Reflect.get(Object.getPrototypeOf(parent), "elements", parent);
}

/** For an element that may be a form, where a field called "closest" hides the method. */
export function closest<Found extends Element>(element: Element, selector: string): Found | null {
  return Element.prototype.closest.call(element, selector) as Found | null;
}

/** Likewise for a field called "matches". */
export function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

/** Likewise for a field called "contains". */
export function contains(element: Element, inner: Node): boolean {
  return Node.prototype.contains.call(element, inner);
}

/** The named inputs and buttons of a form or a fieldset. */
export function inputsOf(
  parent: HTMLFormElement | HTMLFieldSetElement | null | undefined,
): Input[] {
  if (!parent) return [];
  const all = controlsOf(parent) as Iterable<Input>;
  return [...all].filter((input) => input.name && input.localName !== "fieldset");
}

/** The form with this id before React has a ref to it. It may be in an open shadow root. */
export function findServedForm(root: ParentNode, id: string): HTMLFormElement | null {
  let form = root.querySelector<HTMLFormElement>(`[data-form="${id}"]`);
  for (const { shadowRoot } of form ? [] : root.querySelectorAll("*")) {
    form ??= shadowRoot && findServedForm(shadowRoot, id);
  }
  return form;
}

export function isToggle(input: Input): input is HTMLInputElement {
  return input.type === "checkbox" || input.type === "radio";
}

/** Whether an input is ticked or chosen from, and not typed in. */
export function isChoice(input: Input): boolean {
  return isToggle(input) || "options" in input;
}

/** What an input adds to a post. A button adds nothing until it is pressed. */
export function valuesOf(input: Input): FormDataEntryValue[] {
  if (input.matches(":disabled,button,[type=submit],[type=button],[type=image]")) return [];
  if ("options" in input) return [...input.selectedOptions].map((option) => option.value);
  if ("files" in input && input.files) return [...input.files];
  return isToggle(input) && !input.checked ? [] : [input.value];
}

/** Puts an input back as a form's reset would. */
export function resetInput(input: Input): void {
  if ("options" in input) {
    for (const option of input.options) option.selected = option.defaultSelected;
  } else if (isToggle(input)) input.checked = input.defaultChecked;
  else if ("defaultValue" in input) input.value = input.defaultValue;
}

/** Whether the page draws an element. In jsdom, which has no layout, none is drawn. */
export function isDrawn(element: Element | null | undefined): boolean {
  if (!element) return false;
  // Safari has had `checkVisibility` only since 17.4.
  return (
    element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0
  );
}

function isOutOfSight(element: Element): boolean {
  if (element.matches("svg,[aria-hidden=true],[data-slot=form-marker]")) return true;
  if (element.matches("[data-slot=form-label-text]")) return false;
  const { display, position, width } = getComputedStyle(element);
  return display === "none" || (position === "absolute" && width === "1px");
}

function seenText(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue ?? "";
  return [...node.childNodes]
    .filter((child) => child.nodeType !== child.ELEMENT_NODE || !isOutOfSight(child as Element))
    .map(seenText)
    .join("");
}

/** A label's words as they are seen, without its marker. A label that shows none gives them all. */
export function labelText(label: Element | null | undefined): string | undefined {
  if (!label) return undefined;
  return (seenText(label).trim() || label.textContent?.trim())?.replace(/\s+/g, " ") || undefined;
}

/** Adds a listener for each type of event, and returns what takes them all away. */
export function listen(
  target: EventTarget,
  listeners: Record<string, (event: never) => unknown>,
  isCapture = false,
): () => void {
  const entries = Object.entries(listeners as Record<string, EventListener>);
  for (const [type, listener] of entries) target.addEventListener(type, listener, isCapture);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, isCapture);
  };
}

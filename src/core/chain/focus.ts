import { asElement } from "./chain-field";
import type { ChainState, Focusable, MountedField } from "./chain-state";

const PRECEDING = 2; // Node.DOCUMENT_POSITION_PRECEDING

export function byPageOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & PRECEDING ? 1 : -1;
}

/** The element that stands for a field on the page, if it has one. */
export function elementOf(field: MountedField): HTMLElement | null | undefined {
  return asElement(field.own) ?? field.element;
}

/** Whether the focus is on or in `element`. In a shadow root, the document knows only the host. */
export function hasFocus(element: Element | null | undefined): boolean {
  return !!element?.contains((element.getRootNode() as Document).activeElement);
}

/** Opens each closed `<details>` that hides an element, as nothing in one can take focus. */
export function openDetailsAround(element: Element | null | undefined): void {
  for (let inner = element; inner;) {
    const outer = inner.parentElement ?? (inner.parentNode as ShadowRoot | null)?.host;
    if (outer?.localName === "details" && inner.localName !== "summary")
      outer.toggleAttribute("open", true);
    inner = outer;
  }
}

/** Focuses a field's control, or the choice or thumb inside it, and says whether that worked. */
export function focusField(field: MountedField): boolean {
  const element = elementOf(field);
  openDetailsAround(element);
  const inside = element?.querySelectorAll<HTMLElement>("input,select,textarea,button,[tabindex]");
  return [field.own ?? element, ...Array.from(inside ?? [])].some((target) => {
    target?.focus?.();
    return hasFocus(element);
  });
}

/** The invalid fields that have a control, in document order. */
export function invalidFields(chain: ChainState): MountedField[] {
  return Array.from(chain.fields)
    .filter((field) => chain.control.getFieldState(field.name).invalid && elementOf(field))
    .sort((a, b) => byPageOrder(elementOf(a)!, elementOf(b)!));
}

/**
 * What React Hook Form gets in place of the control's element. After a failed submit it focuses
 * the first field that was registered; this turns that into the first one on the page.
 */
export function focusHandle(chain: ChainState, field: MountedField): Required<Focusable> {
  const target = (): Focusable | null | undefined => field.own ?? field.element;
  return {
    focus() {
      chain.focusing ||= chain.submitting;
      if (!chain.focusing || !invalidFields(chain).some(focusField)) focusField(field);
    },
    select: () => target()?.select?.(),
    setCustomValidity: (message) => target()?.setCustomValidity?.(message),
    reportValidity: () => target()?.reportValidity?.() ?? true,
  };
}

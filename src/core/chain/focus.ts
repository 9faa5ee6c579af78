import type { ChainState, Focusable, MountedField } from "./chain-state";

const PRECEDING = 2; // Node.DOCUMENT_POSITION_PRECEDING

/** The element that stands for a field on the page, if it has one. */
export function elementOf({ element, own }: MountedField): HTMLElement | null | undefined {
  return own instanceof HTMLElement ? own : element;
}

/** Focuses a field's control, or the choice or thumb inside it, and says whether that worked. */
export function focusField(field: MountedField): boolean {
  const element = elementOf(field);
  const inside = element?.querySelectorAll<HTMLElement>("input,button,[tabindex]") ?? [];
  return [field.own ?? element, ...inside].some((target) => {
    target?.focus?.();
    return element?.contains(document.activeElement);
  });
}

/** The invalid fields that have a control, in document order. */
export function invalidFields(chain: ChainState): MountedField[] {
  return [...chain.fields]
    .filter((field) => elementOf(field) && chain.control.getFieldState(field.name).invalid)
    .sort((a, b) => (elementOf(a)!.compareDocumentPosition(elementOf(b)!) & PRECEDING ? 1 : -1));
}

/**
 * What React Hook Form gets in place of the control's element. After a failed submit it focuses
 * the first field that was registered; this turns that into the first one on the page.
 */
export function focusHandle(chain: ChainState, field: MountedField): Focusable {
  function focus(): void {
    chain.focusing ||= chain.submitting;
    if (!chain.focusing || !invalidFields(chain).some(focusField)) focusField(field);
  }
  // Its other calls (select, reportValidity ...) go to whichever element the field has by then.
  return new Proxy(field as Focusable, {
    get(_, method: string) {
      const target = (field.own ?? field.element) as Record<string, (() => void) | undefined>;
      return method === "focus" ? focus : target?.[method]?.bind?.(target);
    },
  });
}

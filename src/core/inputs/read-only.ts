import type { DOMAttributes } from "react";

type Control = HTMLInputElement | HTMLSelectElement;
type Guarded = "onChange" | "onClick" | "onKeyDown" | "onMouseDown";

/** The keys that change a control or open its list, by the control's `type`. */
const CHANGING_KEYS: Record<string, RegExp | undefined> = {
  range: /^(Arrow|Page|Home|End)/,
  "select-one": /^(.|Arrow.*|Page.*|Home|End|Enter|F4)$/u,
  "select-multiple": /^(.|Arrow.*|Page.*|Home|End)$/u,
};

/**
 * Browsers ignore `readonly` on a radio button, a select and a slider. While `props.readOnly` is
 * set, this gives handlers that stop each change. Spread them after the props.
 */
export function readOnlyHandlers<Element extends Control>(
  props: Pick<DOMAttributes<Element>, Guarded> & { readOnly?: boolean },
): Pick<DOMAttributes<Element>, Guarded> | undefined {
  if (!props.readOnly) return undefined;
  return {
    // The arrow keys click a radio button too.
    onClick(event) {
      props.onClick?.(event);
      event.preventDefault();
    },
    onMouseDown(event) {
      props.onMouseDown?.(event);
      event.preventDefault();
      event.currentTarget.focus();
    },
    onKeyDown(event) {
      props.onKeyDown?.(event);
      const isShortcut = event.ctrlKey || event.metaKey;
      const changes = CHANGING_KEYS[event.currentTarget.type]?.test(event.key);
      if (changes && !isShortcut) event.preventDefault();
    },
    // A touch or a screen reader can still move a slider.
    onChange({ currentTarget }) {
      const input = currentTarget as HTMLInputElement;
      if (input.type === "range") input.value = input.defaultValue;
    },
  };
}

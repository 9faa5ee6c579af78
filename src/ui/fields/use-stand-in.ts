"use client";

import { useCallback, useEffectEvent, useLayoutEffect, useRef, type RefCallback } from "react";
import { useHasScripts } from "../../core/form/use-store";

type Native = HTMLInputElement | HTMLSelectElement;

/** What a person had done in a native control when scripts replaced it. */
export interface EarlyInput {
  /** The input's text, or the values of the chosen options. */
  texts: string[];
  isEdited: boolean;
  hasFocus: boolean;
}

function textsOf(element: Native, first: boolean): string[] {
  if (!("options" in element)) return [first ? element.defaultValue : element.value];
  return [...element.options]
    .filter((option) => (first ? option.defaultSelected : option.selected))
    .map((option) => option.value);
}

/**
 * For a native control that stands in until scripts run. Gives its ref, or nothing once the real
 * control should be drawn with the same `id`; that one then gets the focus and the early input.
 */
export function useStandIn(
  id: string | undefined,
  onEdited: (early: EarlyInput) => void,
): RefCallback<Native> | undefined {
  const hasScripts = useHasScripts();
  const left = useRef<EarlyInput>(undefined);
  const ref = useCallback((element: Native) => {
    const served = JSON.stringify(textsOf(element, true));
    // React lets go of a ref just before it removes the element.
    return () => {
      const texts = textsOf(element, false);
      const isEdited = JSON.stringify(texts) !== served;
      left.current = { texts, isEdited, hasFocus: document.activeElement === element };
    };
  }, []);

  const takeOver = useEffectEvent((early: EarlyInput) => {
    if (early.isEdited) onEdited(early);
    if (early.hasFocus) document.getElementById(id!)?.focus({ preventScroll: true });
  });
  useLayoutEffect(() => {
    if (hasScripts && left.current) takeOver(left.current);
    left.current = undefined;
  }, [hasScripts]);

  return hasScripts ? undefined : ref;
}

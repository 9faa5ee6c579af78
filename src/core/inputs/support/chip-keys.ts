import type { KeyboardEvent } from "react";
import { isComposing } from "./dom";

/** Arrow keys move between the chips' buttons and the input; Backspace and Delete remove. */
export function onChipKeyDown(event: KeyboardEvent<HTMLElement>, input: HTMLInputElement): void {
  if (event.defaultPrevented || isComposing(event) || event.shiftKey) return;
  const { key, target, currentTarget: box } = event;
  const stops = [...box.querySelectorAll<HTMLElement>("[data-chip-remove]"), input];
  const at = stops.indexOf(target as HTMLElement);
  const isInInput = target === input;
  const isInText = isInInput && !!input.selectionEnd;
  if (at < 0 || isInText) return;

  const isRightToLeft = getComputedStyle(input).direction === "rtl";
  const [back, on] = isRightToLeft ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  const [previous, next] = [stops[at - 1], stops[at + 1]];

  if (key === back && previous) previous.focus();
  else if (key === on && next) next.focus();
  else if (isInInput) {
    // A key held down to empty the input stops there.
    if (key !== "Backspace" || input.value || event.repeat) return;
    previous?.click();
  } else if (key === "Backspace" || key === "Delete") {
    stops[at]!.click();
    ((key === "Backspace" && previous) || next!).focus();
  } else {
    const isTyping = /^\S$/u.test(key) && !event.ctrlKey && !event.metaKey;
    if (isTyping) input.focus();
    return;
  }
  event.preventDefault();
}

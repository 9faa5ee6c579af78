import { asElement } from "../chain/chain-field";
import { closest, listen, matches } from "../fields/dom";

const CLICKABLE = "a,button,input,label,summary,[role=button]";

function holds({ left, right, top, bottom }: DOMRect, { clientX, clientY }: MouseEvent): boolean {
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

/**
 * A press takes focus from a field, whose new message may push the pressed button from under the
 * pointer. This finishes such a click. It serves plain `useForm`, whose validation cannot be held
 * back. Returns what stops it.
 */
export function finishMissedClicks(form: HTMLFormElement): () => void {
  let pressed: { element: HTMLElement; box: DOMRect } | undefined;

  function onPress(event: MouseEvent): void {
    const target = asElement(event.composedPath()[0]);
    const leavesField = event.button === 0 && matches(form, ":focus-within");
    const element = target && leavesField ? closest<HTMLElement>(target, CLICKABLE) : null;
    pressed = element ? { element, box: element.getBoundingClientRect() } : undefined;
  }

  function onRelease(event: MouseEvent): void {
    if (!pressed) return;
    const { element, box } = pressed;
    pressed = undefined;
    const hasMoved = element.getBoundingClientRect().top !== box.top;
    const isMissed = hasMoved && holds(box, event) && !event.composedPath().includes(element);
    // A button that has opened a menu or a dialog on the press has done its work.
    if (isMissed && !element.matches("[aria-expanded=true]")) element.click();
  }

  return listen(window, { mousedown: onPress, mouseup: onRelease }, true);
}

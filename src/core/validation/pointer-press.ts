import { listen } from "../fields/dom";

/** A menu that the browser opens on a press swallows its end. */
const LONGEST_PRESS_MS = 1500;

let release: Promise<void> | undefined;
let users = 0;
let stopWatching: () => void;

function onPress(): void {
  release = new Promise((resolve) => {
    function end(): void {
      stopListening();
      clearTimeout(timer);
      // After the click, which follows at once.
      setTimeout(resolve);
    }
    const timer = setTimeout(end, LONGEST_PRESS_MS);
    const stopListening = listen(window, { mouseup: end, dragstart: end, contextmenu: end }, true);
  });
  // The press moves focus in this same task. What is validated later has nothing to do with it.
  setTimeout(forget);
}

function forget(): void {
  release = undefined;
}

/** Follows presses of the mouse for as long as any form is on the page. */
export function watchPresses(): () => void {
  if (users++ === 0) stopWatching = listen(window, { mousedown: onPress, mouseup: forget }, true);
  return () => {
    if (--users === 0) stopWatching();
  };
}

/**
 * The end of the press that is moving focus just now. A message that appeared before then could
 * push the pressed button from under the pointer, and the click would miss.
 */
export function pressInProgress(): Promise<void> | undefined {
  return release;
}

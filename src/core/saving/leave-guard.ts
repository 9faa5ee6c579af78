import { asElement } from "../chain/chain-field";
import { listen, matches } from "../fields/dom";
import type { Engine } from "../form/engine";
import { unsavedOf } from "./unsaved";

/** True from a "yes, leave" until the person does something else, so that nobody asks twice. */
let hasAgreedToLeave = false;

function noteAgreement(): void {
  function forget(): void {
    hasAgreedToLeave = false;
    stopListening();
  }
  hasAgreedToLeave = true;
  const stopListening = listen(
    window,
    { pointerdown: forget, keydown: forget, input: forget },
    true,
  );
}

/** Whether the form's own submit has taken everything that it holds, and may be what navigates. */
function isBeingSent({ submission }: Engine): boolean {
  const { status, sent } = submission.state;
  // Only FormRoot says what it has sent. The app's own `handleSubmit` just starts and ends.
  return sent ? !sent.isEdited : status === "submitting" && !submission.attempt;
}

export function wouldLoseEdits(engine: Engine): boolean {
  return !hasAgreedToLeave && !isBeingSent(engine) && unsavedOf(engine).exists();
}

/** Whether a click takes this tab to another page. */
function leavesPage(event: MouseEvent): boolean {
  const link = event
    .composedPath()
    .find(
      (node): node is HTMLAnchorElement => !!asElement(node) && matches(node as Element, "a[href]"),
    );
  const opensElsewhere = event.button || event.metaKey || event.ctrlKey || event.shiftKey;
  if (!link || opensElsewhere || event.altKey || event.defaultPrevented) return false;
  if (link.isContentEditable || link.hasAttribute("download")) return false;
  if (!["", "_self", "_top", "_parent"].includes(link.target)) return false;
  const withoutHash = (url: string): string | undefined => url.split("#")[0];
  // A hash router's pages start with a slash. Any other hash is a place on this page.
  const isOnThisPage =
    withoutHash(link.href) === withoutHash(location.href) && !/^#!?\//.test(link.hash);
  return /^https?:$/.test(link.protocol) && !isOnThisPage && link.href !== location.href;
}

/** Has the browser ask before the tab is closed or reloaded. Returns what stops that. */
export function guardUnload(engine: Engine): () => void {
  function onBeforeUnload(event: BeforeUnloadEvent): void {
    if (!wouldLoseEdits(engine)) return;
    event.preventDefault();
    // Chromium before 119 asks only for this.
    event.returnValue = true;
  }
  return listen(window, { beforeunload: onBeforeUnload });
}

/** Asks before a link is followed, earlier than any router hears of the click. */
export function guardLinks(engine: Engine, ask: () => boolean): () => void {
  function onClick(event: MouseEvent): void {
    if (!leavesPage(event) || !wouldLoseEdits(engine)) return;
    if (ask()) return noteAgreement();
    event.preventDefault();
    event.stopPropagation();
  }
  return listen(window, { click: onClick }, true);
}

const GAP = 4;
const MARGIN = 8;
const MAX_LIST_HEIGHT = 288;

/** A list is as wide as its anchor and scrolls. A panel is as large as its content. */
export type PopupKind = "list" | "panel";

/** Puts the popup under its anchor, or above it where a phone's keyboard or the edge leaves more. */
export function placePopup(popup: HTMLElement, anchor: Element, kind: PopupKind): void {
  const view = anchor.ownerDocument.defaultView!;
  const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
  const { top, bottom, left, width } = anchor.getBoundingClientRect();
  const above = top - offsetTop - GAP - MARGIN;
  const below = offsetTop + height - bottom - GAP - MARGIN;
  const isList = kind === "list";
  const needed = isList ? MAX_LIST_HEIGHT / 2 : popup.scrollHeight;
  const isAbove = below < needed && above > below;
  const room = isAbove ? above : below;

  Object.assign(popup.style, {
    left: `${isList ? left : panelLeft(popup, anchor)}px`,
    width: isList ? `${width}px` : "",
    top: `${isAbove ? top - GAP : bottom + GAP}px`,
    translate: isAbove ? "0 -100%" : "",
    maxHeight: `${isList ? Math.min(MAX_LIST_HEIGHT, room) : room}px`,
  });
}

/** A panel ends where its anchor does, at the button that opened it, and stays in the window. */
function panelLeft(panel: HTMLElement, anchor: Element): number {
  const { left, right } = anchor.getBoundingClientRect();
  const isRightToLeft = getComputedStyle(anchor).direction === "rtl";
  const wanted = isRightToLeft ? left : right - panel.offsetWidth;
  const most = anchor.ownerDocument.documentElement.clientWidth - panel.offsetWidth - MARGIN;
  return Math.max(MARGIN, Math.min(wanted, most));
}

"use client";

import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from "react";

const GAP = 4;
const MARGIN = 8;
const MAX_HEIGHT = 288;

/** Puts the popup under its anchor, or above it where a phone's keyboard or the edge leaves more. */
function place(popup: HTMLElement, anchor: Element): void {
  const { top, bottom, left, width } = anchor.getBoundingClientRect();
  const { offsetTop = 0, height = innerHeight } = window.visualViewport ?? {};
  const above = top - offsetTop - GAP - MARGIN;
  const below = offsetTop + height - bottom - GAP - MARGIN;
  const isAbove = below < MAX_HEIGHT / 2 && above > below;
  Object.assign(popup.style, {
    left: `${left}px`,
    width: `${width}px`,
    top: `${isAbove ? top - GAP : bottom + GAP}px`,
    translate: isAbove ? "0 -100%" : "",
    maxHeight: `${Math.min(MAX_HEIGHT, isAbove ? above : below)}px`,
  });
}

/**
 * A panel at its parent element. It is drawn in the browser's top layer, where nothing clips it,
 * and stays in place in the DOM, so a modal dialog counts it as its own.
 */
export function Popup({
  isOpen,
  children,
}: {
  isOpen: boolean;
  children: ReactNode;
}): ReactElement {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!isOpen) return;
    const popup = ref.current!;
    const anchor = popup.parentElement!;
    popup.showPopover?.();
    // Each frame, because no event says that the page has moved the anchor.
    let frame = 0;
    (function follow(): void {
      place(popup, anchor);
      frame = requestAnimationFrame(follow);
    })();
    // Radix closes its dialog from the document's capture phase, unless the key is taken by then.
    const takeEscape = (event: KeyboardEvent): unknown =>
      event.key === "Escape" && anchor.contains(event.target as Node) && event.preventDefault();
    addEventListener("keydown", takeEscape, true);
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener("keydown", takeEscape, true);
      if (popup.isConnected) popup.hidePopover?.();
    };
  }, [isOpen]);

  return (
    <div
      data-slot="popup"
      ref={ref}
      popover="manual"
      style={{ display: isOpen ? "flex" : "none" }}
      className="fixed inset-auto z-50 m-0 box-border cursor-default flex-col overflow-hidden rounded-md border border-border bg-popover p-0 text-sm text-popover-foreground shadow-md"
    >
      {children}
    </div>
  );
}

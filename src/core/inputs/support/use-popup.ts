"use client";

import { useLayoutEffect, useRef, type CSSProperties, type RefObject } from "react";
import { hasFocus } from "../../chain/focus";
import { listen } from "../../fields/dom";
import { placePopup, type PopupKind } from "./place-popup";
import { useStableCallback } from "./use-stable-callback";

/** For a `<div>` that floats at its parent element. */
export interface PopupProps {
  ref: RefObject<HTMLDivElement | null>;
  popover: "manual";
  style: CSSProperties;
}

/** Each frame, because no event says that the page has moved the anchor. */
function follow(popup: HTMLElement, anchor: Element, kind: PopupKind): () => void {
  let frame = 0;
  function place(): void {
    placePopup(popup, anchor, kind);
    frame = requestAnimationFrame(place);
  }
  place();
  return () => cancelAnimationFrame(frame);
}

/** A tap on the page moves no focus on an iPhone, so a blur is not enough to close by. */
function listenOutside(anchor: Element, onDismiss: () => void): () => void {
  const view = anchor.ownerDocument.defaultView!;
  // Noted at the anchor, because outside a shadow root every event seems to come from its host.
  let isPressedInside = false;
  function onPress(): void {
    isPressedInside = true;
  }
  function onRelease(): void {
    if (!isPressedInside) onDismiss();
    isPressedInside = false;
  }
  // Radix closes its dialog from the document's capture phase, unless the key is taken by then.
  function takeEscape(event: KeyboardEvent): void {
    if (event.key === "Escape" && hasFocus(anchor)) event.preventDefault();
  }

  const stopAtAnchor = listen(anchor, { pointerdown: onPress }, true);
  const stopAtView = listen(view, { pointerup: onRelease, keydown: takeEscape }, true);
  return () => {
    stopAtAnchor();
    stopAtView();
  };
}

/**
 * A popup is drawn in the browser's top layer, where nothing clips it, and stays in place in the
 * DOM, so that a modal dialog counts it as its own.
 */
export function usePopup(kind: PopupKind, isOpen: boolean, onDismiss: () => void): PopupProps {
  const ref = useRef<HTMLDivElement>(null);
  const dismiss = useStableCallback(onDismiss);

  useLayoutEffect(() => {
    const popup = ref.current;
    if (!isOpen || !popup) return;
    const anchor = popup.parentElement!;
    popup.showPopover?.();
    const stopFollowing = follow(popup, anchor, kind);
    const stopListening = listenOutside(anchor, dismiss);
    return () => {
      stopFollowing();
      stopListening();
      if (popup.isConnected) popup.hidePopover?.();
    };
  }, [isOpen, kind, dismiss]);

  return {
    ref,
    popover: "manual",
    style: { display: isOpen ? "flex" : "none", position: "fixed", inset: "auto", margin: 0 },
  };
}

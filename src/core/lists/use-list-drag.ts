"use client";

import {
  useEffect,
  useImperativeHandle,
  useRef,
  type ComponentProps,
  type KeyboardEvent,
} from "react";
import { hasFocus } from "../chain/focus";
import { useListContext } from "./list-context";
import type { ListRow } from "./types";
import type { ListButtonProps } from "./use-list-button";

type Move = (from: number, to: number) => void;

/** The nearest element around a list's handles: the one whose children are its rows. */
function parentOfRows(handle: Element, selector: string): HTMLElement | null {
  let parent = handle.parentElement;
  while (parent && parent.querySelectorAll(selector).length < 2) parent = parent.parentElement;
  return parent;
}

/** Lets the rows in `parent` be dragged by their handles. Returns a function that ends that. */
function allowDragging(parent: HTMLElement, selector: string, move: Move): () => void {
  const rows = (): Element[] => [...parent.children].filter((row) => row.querySelector(selector));
  let start: { index: number; next: Node | null };
  let hasEnded = false;
  let sortable: { destroy: () => void } | undefined;
  void import("sortablejs").then(({ default: Sortable }) => {
    // An element has one instance, so destroying a late one would disable its successor.
    if (hasEnded) return;
    sortable = Sortable.create(parent, {
      handle: selector,
      draggable: `>:has(${selector})`,
      // The same dragging for mouse and touch. The copy under the pointer stays out of the form.
      forceFallback: true,
      fallbackOnBody: true,
      animation: matchMedia("(prefers-reduced-motion)").matches ? 0 : 150,
      onStart({ item }) {
        start = { index: rows().indexOf(item), next: item.nextSibling };
        item.setAttribute("data-dragging", "");
        // The copy under the pointer. Its looks are left to the row's own styles.
        Sortable.ghost?.setAttribute("data-lifted", "");
        Sortable.ghost?.style.removeProperty("opacity");
      },
      onEnd({ item }) {
        const to = rows().indexOf(item);
        item.removeAttribute("data-dragging");
        // React must find the rows where it left them, and move them itself.
        parent.insertBefore(item, start.next);
        if (to !== start.index) move(start.index, to);
      },
    });
  });
  return () => {
    hasEnded = true;
    sortable?.destroy();
  };
}

/** A button by which a row is dragged, or moved with the arrow keys, Home and End. */
export function useListDrag(
  row: ListRow,
  { ref, onKeyDown, style, ...props }: ListButtonProps = {},
): { buttonProps: ComponentProps<"button"> } {
  const list = useListContext("FormFieldArrayHandle");
  const { id, name, model } = list;
  const count = list.handle.rows.length;
  const isOff = props.disabled || list.disabled || !list.hasScripts;
  const button = useRef<HTMLButtonElement>(null);
  useImperativeHandle(ref, () => button.current!, []);

  // The first row's handle sets dragging up for the whole list. jsdom has no `matchMedia`.
  const setsUp = row.index === 0 && count > 1;
  useEffect(() => {
    const selector = `[data-drag-handle="${id}"]`;
    const parent = setsUp && button.current && parentOfRows(button.current, selector);
    if (!parent || !globalThis.matchMedia) return;
    return allowDragging(parent, selector, (from, to) =>
      model.apply({ type: "move", name, from, to }, true),
    );
  }, [setsUp, id, name, model]);

  function moveByKey(event: KeyboardEvent<HTMLButtonElement>): void {
    onKeyDown?.(event);
    const from = row.index;
    const to = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: count - 1 }[event.key];
    if (to === undefined || event.defaultPrevented) return;
    event.preventDefault();
    if (to === from || to < 0 || to >= count) return;
    const handle = event.currentTarget;
    model.apply({ type: "move", name, from, to }, true);
    // React gives focus back to an element that it has moved, but not inside a shadow root.
    queueMicrotask(() => hasFocus(handle) || handle.focus());
  }

  const buttonProps = {
    "data-slot": "form-field-array-handle",
    "data-drag-handle": id,
    "aria-label": list.strings.listDrag(list.titleOf(row.index)),
    ...props,
    ref: button,
    type: "button" as const,
    disabled: isOff,
    // Or a finger would scroll the page. A disabled handle lets no drag start.
    style: { touchAction: "none", ...(isOff && { pointerEvents: "none" as const }), ...style },
    onKeyDown: moveByKey,
  };
  return { buttonProps };
}

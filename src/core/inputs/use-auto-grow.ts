"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type RefObject,
} from "react";

/** jsdom has no `CSS.supports`, and no heights to measure. */
const lacksFieldSizing = (): boolean =>
  globalThis.CSS?.supports?.("field-sizing", "content") === false;

function fit(area: HTMLTextAreaElement): void {
  const { style, parentElement: parent } = area;
  // A hidden textarea measures nothing.
  if (!parent || !area.scrollHeight) return;
  // The parent keeps its height meanwhile, or a page that is scrolled to its end would jump.
  const { minHeight } = parent.style;
  parent.style.minHeight = `${parent.offsetHeight}px`;
  style.height = "auto";
  const borders = area.offsetHeight - area.clientHeight;
  style.height = `${area.scrollHeight + borders}px`;
  parent.style.minHeight = minHeight;
}

/** Fits a textarea to its text, and again when that or its width changes. Returns the cleanup. */
function keepFitted(area: HTMLTextAreaElement): () => void {
  const refit = (): void => fit(area);
  let width = area.offsetWidth;
  const observer = new ResizeObserver(() => {
    // In the next frame, since a resize from within the observer is reported as an error.
    if (area.offsetWidth !== width) requestAnimationFrame(refit);
    width = area.offsetWidth;
  });
  refit();
  observer.observe(area);
  area.addEventListener("input", refit);
  return () => {
    observer.disconnect();
    area.removeEventListener("input", refit);
  };
}

/**
 * Grows a textarea with its text in browsers that lack `field-sizing: content`, unless `rows` sets
 * its height. It returns the textarea's ref, which also serves `props.ref`.
 */
export function useAutoGrow(
  props: Pick<ComponentProps<"textarea">, "ref" | "rows" | "value">,
): RefObject<HTMLTextAreaElement | null> {
  const { ref, rows, value } = props;
  const area = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(ref, () => area.current as HTMLTextAreaElement, []);
  useLayoutEffect(() => {
    if (area.current && rows === undefined && lacksFieldSizing()) return keepFitted(area.current);
  }, [rows, value]);
  return area;
}

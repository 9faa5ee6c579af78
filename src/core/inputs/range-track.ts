"use client";

import { useLayoutEffect, useRef, type MouseEvent, type RefObject } from "react";
import { useFormMethods, type FieldAddress } from "../form/index";

/** The two range inputs on a track, low first. */
export function thumbsOf(track: Element): HTMLInputElement[] {
  return [...track.querySelectorAll<HTMLInputElement>("input[type=range]")];
}

/** `value` on the nearest step of a slider, as the browser works that out. */
export function snapped(thumb: HTMLInputElement, value: number | string): number {
  const copy = thumb.cloneNode() as HTMLInputElement;
  copy.value = `${value}`;
  return Number(copy.value);
}

/** How far along its track a click is, from 0 at the start to 1 at the end. */
export function shareOf({ currentTarget: track, clientX }: MouseEvent): number {
  const { left, width } = track.getBoundingClientRect();
  const fromLeft = (clientX - left) / width;
  return getComputedStyle(track).direction === "rtl" ? 1 - fromLeft : fromLeft;
}

function isMoved(thumb: HTMLInputElement): boolean {
  return Number(thumb.value) !== snapped(thumb, thumb.defaultValue);
}

/** Takes over thumbs that were moved before scripts loaded. Put the ref on their track. */
export function useEarlyMoves({ name, control }: FieldAddress): RefObject<HTMLDivElement | null> {
  const form = useFormMethods(control);
  const track = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const thumbs = track.current ? thumbsOf(track.current) : [];
    if (!thumbs.some(isMoved)) return;
    // Without scripts, nothing stops them from crossing.
    const range = thumbs.map(({ value }) => Number(value)).sort((a, b) => a - b);
    form.setValue(name, range, { shouldDirty: true });
  }, [form, name]);
  return track;
}

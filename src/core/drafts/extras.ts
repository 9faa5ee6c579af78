"use client";

import { useEffect, useLayoutEffect } from "react";
import type { Engine } from "../form/engine";
import { useStableCallback } from "../inputs/support/use-stable-callback";

interface Extra {
  read: () => unknown;
  /** `isRepeat` says that the draft was in the form already, and the record beneath it is new. */
  restore: (stored: unknown, isRepeat: boolean) => void;
}

/** What other parts of a form want its draft to carry. */
export interface DraftExtras {
  byName: Map<string, Extra>;
  /** Called when one of them has changed. */
  listeners: Set<() => void>;
}

const known = new WeakMap<Engine, DraftExtras>();

export function extrasOf(engine: Engine): DraftExtras {
  const extras = known.get(engine) ?? { byName: new Map(), listeners: new Set() };
  known.set(engine, extras);
  return extras;
}

/**
 * Has the form's draft carry a small piece of a part's state, such as the current step. `onRestore`
 * gets it once the draft's values are in the form. It comes from storage, so check it before use.
 */
export function useDraftExtra(
  engine: Engine,
  name: string,
  value: unknown,
  onRestore: Extra["restore"],
): void {
  const read = useStableCallback(() => value);
  const restore = useStableCallback(onRestore);
  useLayoutEffect(() => {
    const { byName } = extrasOf(engine);
    byName.set(name, { read, restore });
    return () => void byName.delete(name);
  }, [engine, name, read, restore]);
  useEffect(() => extrasOf(engine).listeners.forEach((listener) => listener()), [engine, value]);
}

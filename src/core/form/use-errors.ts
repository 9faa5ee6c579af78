"use client";

import { useCallback, useState, useSyncExternalStore } from "react";
import { listen } from "./listen";
import type { FormStore } from "./store";

export interface ErrorList<Item> {
  /** The list for the server's HTML, when no field is mounted. */
  first: () => Item[];
  read: (store: FormStore) => Item[];
  /** Says that a change to this field cannot alter the list. */
  ignores?: (store: FormStore, name: string) => boolean;
}

/**
 * Follows a list that depends on the errors and on which fields there are. It is worked out after
 * React has drawn a change, once for any number of signals.
 */
export function useErrorList<Item>(
  store: FormStore,
  { first, read, ignores }: ErrorList<Item>,
): Item[] {
  "use no memo";
  const [list] = useState(() => ({ items: first() }));
  const subscribe = useCallback(
    (wake: () => void) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      function update(): void {
        timer = undefined;
        const items = read(store);
        if (JSON.stringify(items) === JSON.stringify(list.items)) return;
        Object.assign(list, { items });
        wake();
      }
      update();
      const stop = listen(store, {
        wake(name) {
          if (!name || !ignores?.(store, name)) timer ??= setTimeout(update);
        },
      });
      return () => (stop(), clearTimeout(timer));
    },
    [store, list, read, ignores],
  );
  const get = (): Item[] => list.items;
  return useSyncExternalStore(subscribe, get, get);
}

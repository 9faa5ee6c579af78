import { isRelated } from "./names";

export interface Watcher {
  /** Only changes at, above or beneath this name wake it. Without one, all do. */
  name?: string;
  wake: (changedName?: string) => void;
}

/** The components that follow a form. They all share the adapter's one subscription. */
export interface Watchers {
  add: (watcher: Watcher) => () => void;
  /** Wakes those that a change to `name` concerns, or all of them. */
  wake: (name?: string) => void;
  /** Wakes only those that follow the form as a whole. */
  wakeForm: () => void;
}

export function createWatchers(): Watchers {
  const all = new Set<Watcher>();
  return {
    add(watcher) {
      all.add(watcher);
      return () => void all.delete(watcher);
    },
    wake(name) {
      for (const watcher of all) {
        if (!name || !watcher.name || isRelated(watcher.name, name)) watcher.wake(name);
      }
    },
    wakeForm() {
      for (const watcher of all) if (!watcher.name) watcher.wake();
    },
  };
}

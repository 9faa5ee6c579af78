import { nearest } from "./names";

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
  const byName = new Map<string, readonly Watcher[]>();
  /** For each group, the watchers of the names beneath it. */
  const byGroup = new Map<string, Set<Watcher>>();

  function add(watcher: Watcher): () => void {
    const { name = "" } = watcher;
    byName.set(name, (byName.get(name) ?? []).concat(watcher));
    forEachAbove(name, (group) =>
      byGroup.set(group, (byGroup.get(group) ?? new Set()).add(watcher)),
    );
    return () => {
      const others = byName.get(name)?.filter((other) => other !== watcher) ?? [];
      if (others.length) byName.set(name, others);
      else byName.delete(name);
      forEachAbove(name, (group) => byGroup.get(group)?.delete(watcher));
    };
  }

  function wakeAll(watchers: Iterable<Watcher> = [], changedName?: string): void {
    for (const watcher of watchers) watcher.wake(changedName);
  }

  function wake(name?: string): void {
    if (!name) return byName.forEach((watchers) => wakeAll(watchers));
    wakeAll(byName.get(name), name);
    wakeAll(byGroup.get(name), name);
    forEachAbove(name, (group) => wakeAll(byName.get(group), name));
    wakeAll(byName.get(""), name);
  }

  return { add, wake, wakeForm: () => wakeAll(byName.get("")) };
}

function forEachAbove(name: string, visit: (group: string) => void): void {
  nearest(name, (path) => void (path !== name && visit(path)));
}

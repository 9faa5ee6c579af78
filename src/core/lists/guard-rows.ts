import { copyOf } from "../form/copy-of";
import type { FormStore } from "../form/store";
import { liftRowState } from "./row-state";
import { refreshDirty, rowsOf } from "./write-edit";

/**
 * With `shouldUnregister`, a field that has changed its name drops what is under the old one, which
 * by then is another row's. Call this before the fields' effects, and what it returns after them.
 */
export function guardRows(store: FormStore, name: string): () => void {
  const { form } = store;
  const rows = copyOf(rowsOf(store, name));
  const restoreState = liftRowState(store, name);
  let isDropped = false;
  const stop = form.subscribe({
    formState: { values: true },
    // Of the signals that carry values, only those of `unregister` have neither a name nor a type.
    callback: (signal) => void (isDropped ||= !signal.name && !("type" in signal)),
  });
  return () => {
    stop();
    if (!isDropped) return;
    form.setValue(name, rows);
    restoreState(name);
    refreshDirty(store);
  };
}

import { listErrors } from "../chain/error-messages";
import { fieldsByName, nearest } from "./placed-errors";
import { setOwnError } from "./set-errors";
import { settle } from "./settle";
import { notify, type FormStore, type Listener } from "./store";

/** The server's and a check's verdicts are about one value, so they last until it changes. */
export function isSticky(error: { type?: string }): boolean {
  return error.type === "server" || error.type === "check";
}

function clearStickyErrors(store: FormStore, name: string): void {
  const { form } = store;
  // A list's rows keep their errors when the list is edited, and a group's other fields theirs.
  for (const error of listErrors(form.getErrors(name), name).filter(isSticky)) {
    if (error.name === name || !fieldsByName(store).has(error.name)) setOwnError(store, error.name);
  }
  nearest(name, (path) => {
    const node = form.getErrors(path);
    if (node && isSticky(node.root ?? node)) setOwnError(store, path);
  });
}

function onValues(store: FormStore, signal: { name?: string }): void {
  const { name } = signal;
  const isReset = !name && "type" in signal;
  store.edits++;
  store.zod?.judge.forget(name);
  if ((name || isReset) && store.status !== "submitting") store.status = "idle";
  if (isReset) {
    store.resets++;
    store.hasFailed = false;
    store.zod?.judge.setTurns(false);
  }
  if (!name) return;
  store.sending?.edited.add(name);
  clearStickyErrors(store, name);
}

function connect(store: FormStore): () => void {
  const { subscribe } = store.form;
  const stopEdits = subscribe({
    formState: { values: true },
    callback: (signal) => onValues(store, signal),
  });
  const stopState = subscribe({
    // The keys that cost nothing to track. `isValid` and `isDirty` are left to those who read them.
    formState: {
      values: true,
      errors: true,
      dirtyFields: true,
      touchedFields: true,
      disabled: true,
      isSubmitting: true,
    } as object,
    callback(state) {
      const before = store.state;
      store.state = state;
      if (before.submitCount && !state.submitCount) store.hasFailed = false;
      // FormRoot knows better how its own submits ended.
      if (!store.sending && !before.isSubmitting !== !state.isSubmitting) {
        const ending = state.isSubmitSuccessful
          ? "succeeded"
          : state.isSubmitted
            ? "failed"
            : "idle";
        settle(store, state.isSubmitting ? "submitting" : ending);
      } else notify(store, state.name);
    },
  });
  return () => (stopEdits(), stopState());
}

/** Adds a listener. The first one opens the form's subscription and the last one closes it. */
export function listen(store: FormStore, listener: Listener): () => void {
  store.listeners.add(listener);
  store.disconnect ??= connect(store);
  return () => {
    store.listeners.delete(listener);
    if (store.listeners.size) return;
    store.disconnect?.();
    store.disconnect = undefined;
    store.zod?.judge.forget();
  };
}

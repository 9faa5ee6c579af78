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
    // Whoever resets the form during a submit has chosen its baseline.
    if (store.sending) store.sending.values = undefined;
    store.zod?.judge.setTurns(false);
  }
  if (!name) return;
  store.sending?.edited.add(name);
  clearStickyErrors(store, name);
}

function watchValues(store: FormStore): void {
  store.stopValues ??= store.form.subscribe({
    formState: { values: true },
    callback(signal) {
      onValues(store, signal);
      notify(store, signal.name);
    },
  });
}

function unwatchValues(store: FormStore): void {
  store.stopValues?.();
  store.stopValues = undefined;
}

/** Listens to values again at once, for a `setValue` that an app makes in answer to an edit. */
export function resumeValues(store: FormStore): void {
  if (store.stopState) watchValues(store);
}

/**
 * Runs an edit of our own. React Hook Form copies all the values for any subscriber to them, which
 * is most of what a keystroke costs in a large form, so we stop listening: we know what changes.
 */
export function edit<Result>(store: FormStore, name: string, run: () => Result): Result {
  unwatchValues(store);
  const result = run();
  resumeValues(store);
  onValues(store, { name });
  notify(store, name);
  return result;
}

function watchState(store: FormStore): () => void {
  return store.form.subscribe({
    // The keys that cost nothing to track. `isValid` and `isDirty` are left to those who read them.
    formState: {
      errors: true,
      dirtyFields: true,
      touchedFields: true,
      disabled: true,
      isSubmitting: true,
    } as object,
    callback(state) {
      const before = store.state;
      store.state = state;
      if (!store.stopValues && !state.name) store.zod?.judge.forget();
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
}

/** Adds a listener. The first one opens the form's subscriptions and the last one closes them. */
export function listen(store: FormStore, listener: Listener): () => void {
  store.listeners.add(listener);
  watchValues(store);
  store.stopState ??= watchState(store);
  return () => {
    store.listeners.delete(listener);
    if (store.listeners.size) return;
    unwatchValues(store);
    store.stopState?.();
    store.stopState = undefined;
    store.zod?.judge.forget();
  };
}

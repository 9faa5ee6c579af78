import { listen } from "../fields/dom";
import type { SchemaEngine } from "../form/engine";
import type { FormEvent } from "../hook-form/events";
import { senders } from "../submit/sender";
import { onPageExit } from "./page-exit";
import { runSave, type SaveNews } from "./run-save";
import { currentSend, takeTurn } from "./save-turn";
import { isCovered, saveOf, takeSnapshot, type Snapshot } from "./snapshot";
import { unsavedOf } from "./unsaved";

export interface AutosaveSettings {
  debounce: number;
  names?: readonly string[];
  disabled?: boolean;
}

/** Decides when a form is saved. */
export interface Autosaver {
  /** Saves without waiting for a pause. */
  saveNow: () => void;
  /** Saves, after a pause, the edits that were made while nothing could save them. */
  catchUp: () => void;
  /** Notes what a save would send, while the fields are still on the page. */
  remember: () => void;
  /** Saves the last edit, and stops. */
  close: () => void;
}

export function createAutosaver(
  engine: SchemaEngine,
  settings: () => AutosaveSettings,
  onNews: (news: SaveNews) => void,
): Autosaver {
  const { adapter, fields, submission } = engine;
  const unsaved = unsavedOf(engine);
  let status: SaveNews["status"] = "idle";
  /** The form, from an edit until a save has taken that edit. */
  let due: HTMLFormElement | undefined;
  /** The form, while a save has taken its edits and is still validating them. */
  let unsent: HTMLFormElement | undefined;
  let snapshot: Snapshot | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let snapshotTimer: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  function tell(news: SaveNews): void {
    status = news.status;
    if (!isClosed) onNews(news);
  }

  function cancel(): void {
    clearTimeout(pause);
    clearTimeout(snapshotTimer);
    due = snapshot = pause = undefined;
  }

  function remember(): void {
    if (due) snapshot ??= takeSnapshot(engine, due);
  }

  function schedule(delay = settings().debounce): void {
    const { element } = fields;
    cancel();
    if (!element) return;
    due = element;
    pause = setTimeout(flush, delay);
    // Once React has drawn the edit, which may have shown or hidden a branch.
    snapshotTimer = setTimeout(remember);
    if (status === "saved") tell({ status: "idle" });
  }

  async function save(isClosing: boolean): Promise<void> {
    // A page that is closing cannot wait, so only then may one save overtake another.
    while (!isClosing && currentSend(submission)) await currentSend(submission);
    const element = due;
    if (!element || pause !== undefined) return;
    const { names, disabled } = settings();
    const taken = isClosed && snapshot ? snapshot : takeSnapshot(engine, element);
    const next = saveOf(engine, taken, names);
    cancel();
    // An edit that undoes the save under way looks like no change until that save has ended.
    const isEmpty = !next.changes.length && !next.inputs.size && !submission.background;
    if (isEmpty || disabled || adapter.state.isLoading) {
      return status === "saved" ? undefined : tell({ status: "idle" });
    }

    const { nextReply, end } = takeTurn(submission, element);
    unsent = element;
    function onSending(): void {
      unsent = undefined;
      tell({ status: "saving" });
    }
    try {
      const news = await runSave(engine, { save: next, element, nextReply, isClosing, onSending });
      if (!news) return due ? undefined : schedule(0);
      // "Saved" would not be true of an edit that has been made since.
      tell(due && news.status === "saved" ? { status: "idle" } : news);
    } catch (error) {
      // One of the schema's own functions has thrown.
      tell({ status: "failed" });
      (senders.get(engine)?.options.onSubmitError ?? console.error)(error);
    } finally {
      unsent = undefined;
      end();
    }
  }

  function flush(isClosing = false): void {
    clearTimeout(pause);
    pause = undefined;
    if (due) void save(isClosing);
  }

  function saveNow(): void {
    schedule();
    flush();
  }

  function catchUp(): void {
    // Not what the server has just refused.
    if (!isClosed && unsaved.exists() && !submission.state.hasFailed) schedule();
  }

  function onExit(isFinal: boolean): void {
    // The page will be gone before a check can answer.
    if (isFinal) due ??= unsent;
    flush(isFinal);
  }

  function onFormEvent(event: FormEvent): void {
    if (event.type === "edit" && isCovered(event.name, settings().names)) schedule();
    if (event.type === "bulkEdit" && !event.isReset) schedule();
    if (event.type !== "reset" || event.keepsEdits) return;
    // A reset can leave edits behind, as when a draft is restored.
    if (unsaved.exists()) return schedule();
    cancel();
    if (status === "failed" || status === "invalid") tell({ status: "idle" });
  }

  /** An invalid field shows its error once the person has left it. */
  function onFocusOut(event: Event): void {
    if (status === "invalid" && event.composedPath().includes(fields.element!)) schedule(0);
  }
  const onOnline = (): void => void (status === "failed" && saveNow());
  const root = fields.element?.getRootNode() ?? document;
  const stops = [
    listen(root, { focusout: onFocusOut }),
    listen(window, { online: onOnline }),
    adapter.on(onFormEvent),
    onPageExit(onExit),
    submission.on((event) => {
      // A submit takes every edit with it, and its own button says how that goes.
      if (event.type !== "sent") return;
      cancel();
      tell({ status: "idle" });
    }),
  ];

  return {
    saveNow,
    catchUp: () => queueMicrotask(catchUp),
    remember,
    close() {
      for (const stop of stops) stop();
      isClosed = true;
      remember();
      flush();
    },
  };
}

import type { Engine } from "../form/engine";
import { resetForm } from "../form/form-element";
import type { FormEvent } from "../hook-form/events";
import { isSameAnswer } from "../saving/changes";
import { unsavedOf } from "../saving/unsaved";
import type { Outcome } from "../submit/submit-state";
import { createDraftWriter, type WriteResult } from "./draft-writer";
import type { Draft } from "./format";
import { planRestoration, showValues, type Restoration } from "./restore";
import { watchSecrets } from "./secrets";
import { openTabStore, type DraftPlace } from "./tab-store";

/**
 * `"conflict"` and `"sent"` are questions: the draft is not in the form until the person says so.
 * `"unavailable"` means that the last edit could not be stored.
 */
export type DraftStatus = "none" | "restored" | "conflict" | "sent" | "unavailable";

export interface DraftNews {
  status: DraftStatus;
  draft?: Draft;
}

export interface KeeperOptions extends DraftPlace {
  exclude: () => readonly string[];
  /** The outcome of the server's reply that the form started with. */
  reply?: Outcome;
  /** False once `storageKey` has changed, when the form may already hold another record. */
  isCurrent: () => boolean;
  onNews: (news: DraftNews) => void;
}

/** Decides whether a stored draft goes into the form, is offered, or ends. */
export interface DraftKeeper {
  restore: () => void;
  discard: () => void;
  /** Writes now what would be written in a moment. */
  flush: () => void;
  close: () => void;
}

export function keepDraft(engine: Engine, options: KeeperOptions): DraftKeeper {
  const { adapter, submission } = engine;
  const unsaved = unsavedOf(engine);
  const secrets = watchSecrets(engine, options.exclude);
  const store = openTabStore(options, () => writer.schedule());
  const writer = createDraftWriter(engine, store, secrets, onWritten);
  let { reply } = options;
  let baseline = unsaved.baseline();
  let status: DraftStatus = "none";
  /** A draft that has been found and is not in the form. */
  let offered: Draft | undefined;
  /** A draft that is in the form just as it was found. Data that arrives late may still dispute it. */
  let untouched: Draft | undefined;
  let isApplying = false;
  let isClosed = false;

  function tell(next: DraftStatus, draft?: Draft): void {
    if (isClosed || (next === status && !draft)) return;
    status = next;
    options.onNews({ status, draft });
  }

  function onWritten(result: WriteResult): void {
    // A reset has taken the draft out of the form, so newer data must not bring it back.
    if (result === "empty") untouched = undefined;
    if (status === "conflict" || status === "sent") return;
    if (result === "failed") tell("unavailable");
    else if (result === "empty" || status === "unavailable") tell("none");
  }

  function applying(change: () => void): void {
    isApplying = true;
    try {
      change();
    } finally {
      isApplying = false;
    }
  }

  function adopt(draft: Draft, { apply }: Restoration): void {
    applying(apply);
    store.adopt(draft);
    offered = undefined;
    tell("restored", draft);
  }

  function consider(draft: Draft): void {
    offered = draft;
    if (adapter.state.isLoading || isClosed) return;
    const restoration = planRestoration(engine, draft, secrets);
    // Against a record that is still on its way, every edit would look like a conflict.
    const isTooEarly = restoration.hasConflict || restoration.isEmpty;
    if (isTooEarly && engine.settings?.awaitsValues) tell("none");
    else if (restoration.isEmpty) endOffer();
    else if (draft.sent) tell("sent", draft);
    else if (restoration.hasConflict) tell("conflict", draft);
    else {
      untouched = unsaved.exists() ? undefined : draft;
      adopt(draft, restoration);
    }
  }

  /** The record has been loaded, or has changed, beneath a draft. */
  function reconsider(): void {
    if (isClosed) return;
    const again = untouched && planRestoration(engine, untouched, secrets, true);
    if (again && !again.hasConflict && !again.isEmpty) return applying(again.apply);
    const draft = offered ?? untouched;
    if (untouched) {
      writer.cancel();
      store.release(untouched);
      applying(() => showValues(engine, unsaved.baseline()));
      untouched = undefined;
    } else writer.schedule();
    if (draft) consider(draft);
  }

  function endOffer(): void {
    if (offered) store.decline(offered);
    offered = untouched = undefined;
    tell("none");
  }

  function onFormEvent(event: FormEvent): void {
    if (isApplying || !options.isCurrent()) return;
    const isEdit = event.type === "edit" || (event.type === "bulkEdit" && !event.isReset);
    if (isEdit) untouched = undefined;
    const before = baseline;
    baseline = unsaved.baseline();
    const hasNewRecord = before !== baseline && !isSameAnswer(before, baseline);
    const isInDoubt = offered ? event.type === "reset" : untouched && hasNewRecord;
    if (isInDoubt) queueMicrotask(reconsider);
    if (isEdit || hasNewRecord || event.type === "reset") writer.schedule();
  }

  const stopEvents = adapter.on(onFormEvent);
  const stopSubmits = submission.on((event) => {
    if (event.type === "started") untouched = undefined;
    if (event.type !== "answered") return;
    reply = event.outcome;
    if (event.outcome === "succeeded") endOffer();
  });

  void store.find().then((draft) => {
    if (isClosed) return;
    // What was typed before scripts loaded, or before this part mounted.
    if (unsaved.exists()) writer.schedule();
    if (!draft) return;
    if (!reply || reply === "idle") return consider(draft);
    // The reply holds what was sent, which is newer. The draft starts again from there, or ends.
    store.adopt(draft);
    if (reply === "succeeded") store.remove(true);
    writer.schedule();
  });

  return {
    restore() {
      if (!offered) return;
      adopt(offered, planRestoration(engine, offered, secrets));
      writer.schedule();
    },
    discard() {
      if (status !== "conflict" && status !== "sent") {
        writer.cancel();
        applying(() => resetForm(engine));
        store.remove();
      }
      endOffer();
    },
    flush: writer.flush,
    close() {
      isClosed = true;
      stopEvents();
      stopSubmits();
      writer.close();
      secrets.stop();
      store.close();
    },
  };
}

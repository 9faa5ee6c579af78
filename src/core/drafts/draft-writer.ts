import type { Engine } from "../form/engine";
import { onPageExit } from "../saving/page-exit";
import { settleAfterLeaving } from "./after-leaving";
import { captureDraft } from "./capture";
import { extrasOf } from "./extras";
import type { Secrets } from "./secrets";
import type { DraftContent, TabStore } from "./tab-store";

/** Keeps a tab's stored draft in step with the form. */
export interface DraftWriter {
  /** Writes in a moment. Steady typing does not put that off. */
  schedule: () => void;
  cancel: () => void;
  /** Writes at once, if a write is due. */
  flush: () => void;
  close: () => void;
}

export type WriteResult = "written" | "empty" | "failed";

const WRITE_AFTER_MS = 250;

export function createDraftWriter(
  engine: Engine,
  store: TabStore,
  secrets: Secrets,
  onResult: (result: WriteResult) => void,
): DraftWriter {
  const { submission } = engine;
  const { listeners } = extrasOf(engine);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last: DraftContent | undefined;
  /** The page's address when the form was sent, until that is answered or the form is edited. */
  let sentFrom: string | undefined;

  function cancel(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function write(isSaved?: boolean): void {
    cancel();
    last = captureDraft(engine, secrets);
    if (!last) {
      store.remove(isSaved);
      return onResult("empty");
    }
    last.sent = sentFrom !== undefined;
    void store.write(last).then((isWritten) => onResult(isWritten ? "written" : "failed"));
  }

  const schedule = (): void => void (timer ??= setTimeout(() => write(), WRITE_AFTER_MS));
  const flush = (): void => void (timer !== undefined && write());
  const onExtraChange = (): void => void (captureDraft(engine, secrets) && schedule());

  const stopSubmits = submission.on((event) => {
    if (event.type === "edited") sentFrom = undefined;
    if (event.type !== "sent" && event.type !== "answered") return;
    sentFrom = event.type === "sent" ? location.href : undefined;
    write(event.type === "answered" && event.outcome === "succeeded");
  });
  const stopExits = onPageExit(flush);
  listeners.add(onExtraChange);

  return {
    schedule,
    cancel,
    flush,
    close() {
      cancel();
      stopSubmits();
      stopExits();
      listeners.delete(onExtraChange);
      if (last && sentFrom) settleAfterLeaving(submission, store, { draft: last, from: sentFrom });
    },
  };
}

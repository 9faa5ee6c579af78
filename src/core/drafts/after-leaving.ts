import type { Submission } from "../submit/submission";
import type { DraftContent, TabStore } from "./tab-store";

/**
 * Decides the fate of a draft whose form has left the page after it was sent. A router that has
 * gone to another address has followed a redirect, which is how servers say "saved".
 */
export function settleAfterLeaving(
  submission: Submission,
  store: TabStore,
  sent: { draft: DraftContent; from: string },
): void {
  // Some routers change the address only once the next page is drawn.
  const timer = setTimeout(() => location.href !== sent.from && store.remove(true));
  if (submission.state.status !== "submitting") return;
  const stop = submission.on((event) => {
    if (event.type === "answered" || event.type === "abandoned") stop();
    if (event.type !== "answered") return;
    clearTimeout(timer);
    if (event.outcome === "succeeded") store.remove(true);
    else void store.write({ ...sent.draft, sent: false });
  });
}

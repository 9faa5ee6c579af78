import type { MountedField } from "../chain/chain-state";
import { elementOf, focusField } from "../chain/focus";
import { placedErrors } from "./placed-errors";
import { notify, type FormStore, type SubmitStatus } from "./store";

const RETRY_MS = 50;
const RETRIES = 100;

/** Moves focus to the summary, else to the first invalid control once that is enabled. */
function focusErrors(store: FormStore, from: Element | null, retries: number): void {
  const { zod } = store;
  const hasMoved = document.activeElement !== from && document.activeElement !== document.body;
  if (store.status !== "failed" || (retries < RETRIES && hasMoved)) return;
  const summary = summaryOf(store)?.current;
  if (summary) return summary.focus();
  // Under plain `useForm`, React Hook Form has already focused what it validated itself.
  const fields = placedErrors(store).flatMap(({ field, type }) =>
    field && (zod || type === "server") ? field : [],
  );
  const isDisabled = (field: MountedField): unknown =>
    elementOf(field)?.matches(":disabled,[data-disabled]");
  if (!fields.some(focusField) && retries && fields.some(isDisabled)) {
    setTimeout(focusErrors, RETRY_MS, store, document.activeElement, retries - 1);
  }
}

function summaryOf(store: FormStore): { current: HTMLElement | null } | undefined {
  return [...store.errorParts].find((part) => part.summary)?.summary;
}

/** Records where a submit stands. A failure takes focus to the errors. */
export function settle(store: FormStore, status: SubmitStatus): void {
  const { chain, zod } = store;
  store.status = status;
  // A summary speaks for all the fields.
  if (summaryOf(store)) chain.speaker = "";
  if (status !== "submitting") store.hasFailed = status === "failed";
  if (status === "failed" || status === "succeeded") zod?.judge.setTurns(true);
  notify(store);
  if (status === "submitting") return;
  // After the timers of those just woken, so that the summary is there.
  setTimeout(() => {
    chain.speaker = undefined;
    if (zod?.shouldFocusError !== false) focusErrors(store, null, RETRIES);
  });
}

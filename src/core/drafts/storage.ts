import { andThen } from "../../schema/values";
import { parseDrafts, serializeDrafts, type StoredDraft } from "./format";

/** Where drafts are kept: `localStorage`, `sessionStorage`, or these three methods of your own. */
export interface DraftStorage {
  getItem: (key: string) => string | null | undefined | Promise<string | null | undefined>;
  setItem: (key: string, text: string) => unknown;
  removeItem: (key: string) => unknown;
}

export const KEY_PREFIX = "formstead:draft:";

type Edit = (drafts: StoredDraft[]) => StoredDraft[];

/** The last task of each storage that answers with promises. */
const queues = new WeakMap<DraftStorage, Promise<unknown>>();

/** Runs a storage's tasks one at a time, and at once if it can, since the page may be closing. */
function inTurn<Result>(storage: DraftStorage, task: () => Result): Result | Promise<Result> {
  const result = queues.get(storage)?.then(task, task) ?? task();
  if (result instanceof Promise) queues.set(storage, result);
  return result;
}

/**
 * Edits the drafts under one key, and drops those that have expired. It gives the drafts that
 * remain, or `undefined` if the storage is blocked or full or holds a later release's drafts.
 */
export async function editDrafts(
  given: DraftStorage | undefined,
  storageKey: string,
  edit: Edit = (drafts) => drafts,
): Promise<StoredDraft[] | undefined> {
  const key = KEY_PREFIX + storageKey;
  function update(storage: DraftStorage, text: string | null | undefined) {
    const before = parseDrafts(text);
    if (before === "newer") return undefined;
    const after = edit(before.filter(({ expiresAt }) => expiresAt > Date.now()));
    const isSame = after.length === before.length && after.every((it, i) => it === before[i]);
    if (isSame) return after;
    const written = after.length
      ? storage.setItem(key, serializeDrafts(after))
      : storage.removeItem(key);
    return andThen(written, () => after);
  }
  try {
    // Where storage is blocked, even naming it throws.
    const storage = given ?? localStorage;
    return await inTurn(storage, () =>
      andThen(storage.getItem(key), (text) => update(storage, text)),
    );
  } catch {
    return undefined;
  }
}

/** The `storageKey` of each form that has drafts, if the storage can list its keys. */
function storageKeysIn(given: DraftStorage | undefined): string[] {
  try {
    const storage = (given ?? localStorage) as Storage;
    return Array.from({ length: storage.length }, (_, index) => `${storage.key(index)}`)
      .filter((key) => key.startsWith(KEY_PREFIX))
      .map((key) => key.slice(KEY_PREFIX.length));
  } catch {
    return [];
  }
}

/** The draft of a record that nobody opens again would otherwise stay for ever. */
export function dropExpiredDrafts(storage: DraftStorage | undefined): void {
  for (const storageKey of storageKeysIn(storage)) void editDrafts(storage, storageKey);
}

export interface ClearDraftsOptions {
  /** The form whose drafts go. Without it all do, if the storage has `length` and `key()`. */
  storageKey?: string;
  /** @default localStorage */
  storage?: DraftStorage;
}

/** Removes stored drafts, as when somebody signs out. */
export async function clearDrafts({ storageKey, storage }: ClearDraftsOptions = {}): Promise<void> {
  const storageKeys = storageKey === undefined ? storageKeysIn(storage) : [storageKey];
  const remove = async (each: string): Promise<unknown> => {
    const from = storage ?? localStorage;
    return inTurn(from, () => from.removeItem(KEY_PREFIX + each));
  };
  await Promise.allSettled(storageKeys.map(remove));
}

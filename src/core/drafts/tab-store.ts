import { decodeDraft, encodeDraft, type Draft } from "./format";
import { dropExpiredDrafts, editDrafts, KEY_PREFIX, type DraftStorage } from "./storage";

export interface DraftPlace {
  storageKey: string;
  storage?: DraftStorage;
  maxAge: number;
}

/** What a draft says, without whose it is and when it was written. */
export type DraftContent = Omit<Draft, "id" | "savedAt" | "expiresAt">;

/** One tab's use of a form's drafts. Each tab writes a draft of its own. */
export interface TabStore {
  /** The draft that this tab had before it was reloaded, else the latest. */
  find: () => Promise<Draft | undefined>;
  /** Makes a draft this tab's. The next write or removal takes its place. */
  adopt: (draft: Draft) => void;
  /** Undoes that. */
  release: (draft: Draft) => void;
  /** Says whether it worked. */
  write: (content: DraftContent) => Promise<boolean>;
  /** Removes this tab's draft. Unless it has been saved, a tab that still shows it keeps a copy. */
  remove: (isSaved?: boolean) => void;
  /** Removes a draft that was offered and never adopted. */
  decline: (draft: Draft) => void;
  close: () => void;
}

/** A post that nobody answered has most likely been saved, so its draft is soon in the way. */
const SENT_MAX_AGE_MS = 60 * 60 * 1000;

/** A tab's `sessionStorage` outlives a reload, so it holds the id of that tab's draft. */
function tabNote(storageKey: string): { read: () => unknown; write: (id?: string) => void } {
  const key = `formstead:draft-id:${storageKey}`;
  function quietly(access: (storage: Storage) => unknown): unknown {
    try {
      return access(sessionStorage);
    } catch {
      return undefined;
    }
  }
  return {
    read: () => quietly((storage) => storage.getItem(key)),
    write: (id) => quietly((storage) => (id ? storage.setItem(key, id) : storage.removeItem(key))),
  };
}

/** `onTaken` is called when another tab has removed this one's draft, taking its author for gone. */
export function openTabStore(place: DraftPlace, onTaken: () => void): TabStore {
  const { storageKey, storage, maxAge } = place;
  const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 10);
  const note = tabNote(storageKey);
  const openChannel = (): BroadcastChannel | undefined =>
    globalThis.BroadcastChannel && new BroadcastChannel(KEY_PREFIX + storageKey);
  const listener = openChannel();
  if (listener) listener.onmessage = ({ data }) => data === id && onTaken();
  let adopted: Draft[] = [];

  async function replace(gone: Draft[], next: Draft[], isSaved?: boolean): Promise<boolean> {
    // A draft that its own tab has written again since is not the one that was read here.
    const isGone = (draft: Pick<Draft, "id" | "savedAt">): boolean =>
      gone.some((other) => other.id === draft.id && other.savedAt === draft.savedAt) ||
      next.some((other) => other.id === draft.id);
    const remaining = await editDrafts(storage, storageKey, (drafts) => [
      ...drafts.filter((draft) => !isGone(draft)),
      ...next.map(encodeDraft),
    ]);
    const authors = isSaved || !remaining ? [] : gone.filter((draft) => draft.id !== id);
    const channel = authors.length ? openChannel() : undefined;
    for (const author of authors) channel?.postMessage(author.id);
    channel?.close();
    return !!remaining;
  }

  return {
    async find() {
      const drafts = (await editDrafts(storage, storageKey)) ?? [];
      dropExpiredDrafts(storage);
      const live = drafts
        .filter((draft) => draft.id !== id && draft.savedAt + maxAge > Date.now())
        .sort((a, b) => a.savedAt - b.savedAt);
      const own = note.read();
      const found = live.find((draft) => draft.id === own) ?? live.at(-1);
      return found && decodeDraft(found);
    },
    adopt(draft) {
      adopted.push(draft);
      note.write(draft.id);
    },
    release: (draft) => void (adopted = adopted.filter((other) => other !== draft)),
    async write(content) {
      const savedAt = Date.now();
      // JSON has no Infinity.
      const age = Math.min(maxAge, content.sent ? SENT_MAX_AGE_MS : Number.MAX_SAFE_INTEGER);
      const draft = { id, savedAt, expiresAt: savedAt + age, ...content };
      const gone = adopted;
      adopted = [...gone, draft];
      note.write(id);
      const isWritten = await replace(gone, [draft]);
      adopted = adopted.filter((other) => (isWritten ? !gone.includes(other) : other !== draft));
      return isWritten;
    },
    remove(isSaved) {
      if (!adopted.length) return;
      void replace(adopted, [], isSaved);
      adopted = [];
      note.write();
    },
    decline: (draft) => void replace([draft], []),
    close: () => listener?.close(),
  };
}

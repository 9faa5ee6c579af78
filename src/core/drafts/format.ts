import { isGroup } from "../../schema/values";
import type { Change } from "../saving/changes";
import { fromTypedJson, toTypedJson } from "./typed-json";

// docs/reference/draft-format.md describes this format. Every later release must open it.
const VERSION = 1;

/** What one tab has typed into a form and not saved. */
export interface Draft {
  id: string;
  savedAt: number;
  expiresAt: number;
  changes: Change[];
  /** What plain inputs held, by their names. */
  inputs: Record<string, string[]>;
  extras: Record<string, unknown>;
  /** Something that was entered has been left out: a secret or a file. */
  incomplete: boolean;
  /** The form was sent with these values, and no answer was seen. */
  sent: boolean;
}

/** A draft as it is stored. Another tab's is written back as it was, with any members we do not know. */
export type StoredDraft = Record<string, unknown> & Pick<Draft, "id" | "savedAt" | "expiresAt">;

function isStoredDraft(json: unknown): json is StoredDraft {
  if (!isGroup(json)) return false;
  const { id, savedAt, expiresAt } = json;
  return typeof id === "string" && typeof savedAt === "number" && typeof expiresAt === "number";
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The drafts in a stored text. Corrupt text has none. A later release's is not ours to read. */
export function parseDrafts(text: string | null | undefined): StoredDraft[] | "newer" {
  const json: unknown = attempt(() => JSON.parse(text ?? ""));
  if (!isGroup(json)) return [];
  if (typeof json.version === "number" && json.version > VERSION) return "newer";
  const isOurs = json.version === VERSION && Array.isArray(json.drafts);
  return isOurs ? (json.drafts as unknown[]).filter(isStoredDraft) : [];
}

export function serializeDrafts(drafts: StoredDraft[]): string {
  return JSON.stringify({ version: VERSION, drafts });
}

export function encodeDraft(draft: Draft): StoredDraft {
  return {
    ...draft,
    changes: draft.changes.map(({ path, value, was }) => ({
      path,
      value: toTypedJson(value),
      was: toTypedJson(was),
    })),
    extras: toTypedJson(draft.extras),
  };
}

const isTexts = (json: unknown): json is string[] =>
  Array.isArray(json) && json.every((item) => typeof item === "string");

function decodeChange(json: unknown): Change | undefined {
  if (!isGroup(json) || !isTexts(json.path) || !json.path.length) return undefined;
  if (json.path.includes("__proto__") || !("value" in json)) return undefined;
  return { path: json.path, value: fromTypedJson(json.value), was: fromTypedJson(json.was) };
}

/** Whatever can be read of a stored draft. One damaged value does not cost the others. */
export function decodeDraft(stored: StoredDraft): Draft {
  const { id, savedAt, expiresAt, changes, inputs } = stored;
  const extras = attempt(() => fromTypedJson(stored.extras));
  const texts = Object.entries(isGroup(inputs) ? inputs : {}).filter(([, json]) => isTexts(json));
  return {
    id,
    savedAt,
    expiresAt,
    changes: (Array.isArray(changes) ? changes : []).flatMap(
      (json) => attempt(() => decodeChange(json)) ?? [],
    ),
    inputs: Object.fromEntries(texts) as Draft["inputs"],
    extras: isGroup(extras) ? extras : {},
    incomplete: stored.incomplete === true,
    sent: stored.sent === true,
  };
}

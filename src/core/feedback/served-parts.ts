import { nearest } from "../hook-form/names";

/**
 * What the server's HTML holds so far. A server runs no effects, so parts write this while they
 * render. Hydration repeats the same writes, and nothing reads it later.
 */
export interface ServedParts {
  /** Notes an invalid field, and says whether `owner` is the first to draw that name. */
  claim: (name: string, owner: string) => boolean;
  /** Whether a field or a group has been drawn that shows this name's errors. */
  shows: (name: string) => boolean;
  add: (part: "summary" | "formError") => void;
  has: (part: "summary" | "formError") => boolean;
}

export function createServedParts(): ServedParts {
  const owners = new Map<string, string>();
  const parts = new Set<string>();
  return {
    claim(name, owner) {
      if (!owners.has(name)) owners.set(name, owner);
      return owners.get(name) === owner;
    },
    shows: (name) => !!nearest(name, (path) => owners.get(path)),
    add: (part) => void parts.add(part),
    has: (part) => parts.has(part),
  };
}

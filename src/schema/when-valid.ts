import { splitName } from "./values";

interface Payload {
  value: unknown;
  issues: readonly { path?: readonly PropertyKey[] }[];
}

/**
 * For a refinement's `when`. Zod skips a rule about several fields while any field is blank or of
 * the wrong type; with this, it waits only for the fields that it reads. `*` is any row.
 */
export function whenValid(...names: string[]): (payload: Payload) => boolean {
  return ({ value, issues }) =>
    !!value &&
    typeof value === "object" &&
    !issues.some(
      ({ path = [] }) =>
        path.length &&
        names.some((name) =>
          splitName(name).every(
            (key, i) => i >= path.length || key === "*" || key === String(path[i]),
          ),
        ),
    );
}

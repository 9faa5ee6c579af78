import { isGroup, isWithin } from "./values";

interface Payload {
  value: unknown;
  issues: readonly { path?: readonly PropertyKey[] }[];
}

/**
 * For a refinement's `when`. Zod skips a rule about several fields while any field is blank or of
 * the wrong type; with this, it waits only for the fields that it reads.
 */
export function whenValid(...names: string[]): (payload: Payload) => boolean {
  return ({ value, issues }) =>
    isGroup(value) &&
    !issues.some(({ path = [] }) => {
      const at = path.map(String).join(".");
      return at && names.some((name) => isWithin(at, name) || isWithin(name, at));
    });
}

import type { UseFormReturn } from "react-hook-form";
import type { Issue } from "../../schema/validate";
import { errorsWithin, setOwnError, toError } from "../hook-form/errors";
import { groupByName } from "../hook-form/names";
import type { PartVerdict } from "./issue-cache";
import { isSticky } from "./sticky-errors";

/** Whether an issue may appear on a field that shows no error. `isNew` if it is known to be. */
export type MayAppear = (issue: Issue, isNew: boolean) => boolean;

export interface UpdateRules {
  /** Whether this name's error is somebody else's to update. */
  skips?: (name: string) => boolean;
  mayAppear: MayAppear;
  /** Every message that the schema has given, to tell its errors from those that the app set. */
  schemaMessages: ReadonlySet<string>;
  /** What the browser found in the values of the last reply. */
  issuesOfReply: Issue[];
  showsAll: boolean;
}

/**
 * React Hook Form updates only the edited field's error. This brings up to date the others in the
 * part that was parsed, whose rules may depend on it.
 */
export function updateShownErrors(
  form: UseFormReturn,
  part: PartVerdict,
  rules: UpdateRules,
): void {
  const { skips, mayAppear, schemaMessages, issuesOfReply, showsAll } = rules;
  const shown = groupByName(errorsWithin(form, part.scope));
  const wanted = groupByName(part.issues);
  const before = part.before && groupByName(part.before);
  const ofReply = groupByName(issuesOfReply);

  for (const name of new Set([...shown.keys(), ...wanted.keys()])) {
    if (skips?.(name)) continue;
    const current = shown.get(name)?.[0];
    const next = wanted.get(name);
    if (!current) {
      const isNew = !!before && !before.has(name);
      if (next && mayAppear(next[0]!, isNew)) setOwnError(form, name, toError(next, showsAll));
      continue;
    }
    // A reply's error is the schema's own if the browser found the same.
    const isOurs = isSticky(current)
      ? [ofReply, before].some((found) =>
          found?.get(name)?.some((issue) => issue.message === current.message),
        )
      : schemaMessages.has(current.message);
    const isCurrent = next && !showsAll && next[0]!.message === current.message;
    if (isOurs && !isCurrent) setOwnError(form, name, next && toError(next, showsAll));
  }
}

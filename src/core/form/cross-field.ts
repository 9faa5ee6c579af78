import { listErrors } from "../chain/error-messages";
import type { ScopeVerdict } from "../../schema/scope";
import type { Issue } from "../../schema/validate";
import { isWithin } from "../../schema/values";
import { groupByName, toError } from "./error-tree";
import type { Turn } from "./judge";
import { isSticky } from "./listen";
import { allErrors } from "./placed-errors";
import { setOwnError } from "./set-errors";
import type { FormStore } from "./store";

/**
 * React Hook Form updates only the edited field's error. This updates the others in the scope,
 * whose rules may depend on it, and leaves quiet the fields that have not had their turn.
 */
export function syncOtherFields(
  store: FormStore,
  edited: string,
  { scope, issues }: ScopeVerdict,
  issuesBefore: Issue[] | undefined,
  all: boolean,
): void {
  const { form } = store;
  const { turns, messages } = store.zod!.judge;
  const shown = groupByName(scope ? listErrors(form.getErrors(scope), scope) : allErrors(store));
  const wanted = groupByName(issues);
  const before = issuesBefore && groupByName(issuesBefore);
  let turnsByName: Map<string, Turn[]> | undefined;

  function mayAppear({ name, code }: Issue): boolean | undefined {
    const isRule = code === "custom" || isWithin(edited, name);
    // An issue that was there before and is not a rule has nothing to do with this edit.
    if (!isRule && (!before || before.has(name))) return false;
    const own = (turnsByName ??= groupByName([...turns])).get(name);
    if (own) return own.some((turn) => turn.isChecked);
    return isRule && (store.hasFailed || (!!name && form.getFieldState(name).isTouched));
  }

  for (const name of new Set([...shown.keys(), ...wanted.keys()])) {
    const current = shown.get(name)?.[0];
    const next = wanted.get(name);
    // A reply's error is the schema's own if the browser found the same.
    const isOurs =
      !current ||
      (isSticky(current)
        ? before?.get(name)?.some((issue) => issue.message === current.message)
        : messages.has(current.message));
    if (isWithin(name, edited) || !isOurs) continue;
    if (!next) setOwnError(store, name);
    else if (current ? all || current.message !== next[0]!.message : mayAppear(next[0]!)) {
      for (const { message } of next) messages.add(message);
      setOwnError(store, name, toError(next, all));
    }
  }
}

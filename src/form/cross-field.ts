import { listErrors } from "../chain/error-messages";
import type { Issue } from "../schema/validate";
import { isWithin } from "../schema/values";
import { groupByName, toError } from "./error-tree";
import { isSticky } from "./listen";
import { allErrors } from "./placed-errors";
import { setOwnError } from "./set-errors";
import type { FormStore } from "./store";

/**
 * React Hook Form updates only the edited field's error. This updates the others in `scope`, whose
 * rules may depend on it, and leaves quiet the fields that have not had their turn.
 */
export function syncOtherFields(
  store: FormStore,
  edited: string,
  scope: string,
  issues: Issue[],
  all: boolean,
): void {
  const { form } = store;
  const { turns, messages } = store.zod!.judge;
  const shown = groupByName(scope ? listErrors(form.getErrors(scope), scope) : allErrors(store));
  const wanted = groupByName(issues);
  let turnsByName: Map<string, { isChecked?: boolean }[]> | undefined;

  function hasHadTurn(name: string, { code }: Issue): boolean | undefined {
    const own = (turnsByName ??= groupByName([...turns])).get(name);
    if (own) return own.some((turn) => turn.isChecked);
    const isRule = code === "custom" || isWithin(edited, name);
    return (store.hasFailed && isRule) || (!!name && form.getFieldState(name).isTouched && isRule);
  }

  for (const name of new Set([...shown.keys(), ...wanted.keys()])) {
    if (isWithin(name, edited)) continue;
    const before = shown
      .get(name)
      ?.filter((error) => !isSticky(error) && messages.has(error.message));
    const after = wanted.get(name);
    if (!after) {
      if (before?.length) setOwnError(store, name);
    } else if (
      before
        ? before[0] && (all || before[0].message !== after[0]!.message)
        : hasHadTurn(name, after[0]!)
    ) {
      for (const { message } of after) messages.add(message);
      setOwnError(store, name, toError(after, all));
    }
  }
}

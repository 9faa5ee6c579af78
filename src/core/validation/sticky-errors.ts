import { get, type FieldValues } from "react-hook-form";
import type { FieldRegistry } from "../fields/registry";
import type { Adapter } from "../hook-form/adapter";
import { allErrors, errorsWithin, setOwnError } from "../hook-form/errors";
import { nearest } from "../hook-form/names";
import { copyOf, isSameValue } from "../hook-form/values";
import type { Submission } from "../submit/submission";

/** The server's and a check's verdicts are about one value, so they last until it changes. */
export function isSticky(error: { type?: string }): boolean {
  return error.type === "server" || error.type === "check";
}

/** Clears each such error when its value changes, which React Hook Form does only on validation. */
export function expireStickyErrors(
  adapter: Adapter,
  fields: FieldRegistry,
  submission: Submission,
): void {
  const { form } = adapter;
  const refusedValues = (): FieldValues | undefined =>
    submission.state.hasFailed ? copyOf(form.getValues()) : undefined;
  let refused = refusedValues();

  function onEdit(name: string): void {
    // A list's rows keep their errors when the list is edited, and a group's other fields theirs.
    for (const error of errorsWithin(form, name).filter(isSticky)) {
      if (error.name === name || !fields.isField(error.name)) setOwnError(form, error.name);
    }
    nearest(name, (path) => {
      const node = form.getErrors(path);
      if (node && isSticky(node.root ?? node)) setOwnError(form, path);
    });
  }

  function onBulkEdit(): void {
    for (const { name } of allErrors(form).filter(isSticky)) {
      if (name && !isSameValue(get(refused, name), form.getValues(name))) setOwnError(form, name);
    }
  }

  submission.on(({ type }) => {
    if (type === "answered") refused = refusedValues();
  });
  adapter.on((event) => {
    if (event.type === "edit") onEdit(event.name);
    if (event.type === "bulkEdit" && !event.isReset && refused) onBulkEdit();
  });
}

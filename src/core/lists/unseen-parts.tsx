"use client";

import type { ReactElement } from "react";
import { INTENT_NAME, rowsEntryName } from "../../wire/names";
import type { ListContextValue } from "./list-context";
import type { Edit } from "./list-model";

/**
 * Enter presses a form's first submit button, which without scripts would be one that edits the
 * list. Safari passes over a button that is not displayed, so this one is only out of sight.
 */
export function DefaultButton({ intent }: { intent?: string }): ReactElement {
  return (
    <button
      data-slot="form-default-button"
      type="submit"
      {...(intent !== undefined && { name: INTENT_NAME, value: intent })}
      tabIndex={-1}
      aria-hidden
      className="sr-only"
    />
  );
}

function announcementOf({ strings, titleOf }: ListContextValue, { intent, count }: Edit): string {
  if (intent.type === "insert") return strings.listAdded(titleOf(intent.index ?? count - 1));
  if (intent.type === "remove") return strings.listRemoved(titleOf(intent.index), count);
  return intent.type === "move"
    ? strings.listMoved(titleOf(intent.from), intent.to + 1, count)
    : "";
}

/** Posts the number of rows, since a row may post nothing, and announces each edit. */
export function ListStatus({ list }: { list: ListContextValue }): ReactElement {
  "use no memo";
  const { last } = list.model;
  // A list in a row that has moved has another title now, but nothing new to say.
  const isOwn = last?.intent.name === list.name;
  return (
    <>
      <input type="hidden" name={rowsEntryName(list.name)} value={list.handle.rows.length} />
      <span data-slot="form-field-array-status" aria-live="polite" className="sr-only">
        {/* A new element each time, so that the same words are read again. */}
        {last && isOwn && <span key={last.id}>{announcementOf(list, last)}</span>}
      </span>
    </>
  );
}

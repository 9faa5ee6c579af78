"use client";

import type { ReactElement } from "react";
import { rowsEntryName } from "../../wire/names";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";
import type { ListContextValue } from "./list-context";
import type { Edit } from "./list-model";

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
      <span data-slot="form-field-array-status" aria-live="polite" style={VISUALLY_HIDDEN}>
        {/* A new element each time, so that the same words are read again. */}
        {last && isOwn && <span key={last.id}>{announcementOf(list, last)}</span>}
      </span>
    </>
  );
}

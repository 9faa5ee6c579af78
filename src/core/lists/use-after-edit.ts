"use client";

import { useEffect, useLayoutEffect, useRef, type RefObject } from "react";
import { focusField } from "../chain/focus";
import { isWithin } from "../../schema/values";
import { chainOf } from "../chain/chain-state";
import { guardRows } from "../hook-form/rows";
import type { ListContextValue } from "./list-context";
import type { Edit } from "./list-model";
import { recheckList } from "./recheck";

type Target = HTMLElement | undefined;

/** Takes focus to a new row's first control, or from a removed row to the nearest button. */
function moveFocus(list: ListContextValue, { intent, count }: Edit, box: HTMLElement): void {
  const all = [...box.querySelectorAll<HTMLInputElement>("[id],[name],button")];
  const buttonFor = (key?: string): Target =>
    key ? all.find(({ dataset }) => dataset.focusFor === key) : undefined;

  if (intent.type === "insert") {
    const row = `${list.name}.${intent.index ?? count - 1}`;
    const fields = new Map(
      [...chainOf(list.engine.form.control).fields]
        .filter((field) => isWithin(field.name, row))
        .map((field) => [field.element, field]),
    );
    all.some((element) => {
      const isInRow = isWithin(element.name ?? "", row);
      const field = fields.get(element) ?? (isInRow && { name: row, element });
      return field && focusField(field);
    });
  } else if (intent.type === "remove") {
    const next = list.handle.rows[Math.min(intent.index, count - 1)];
    const target = buttonFor(next?.key) ?? buttonFor(list.id);
    if (!target) box.tabIndex = -1;
    (target ?? box).focus();
  }
}

/** What has to wait until an edit is drawn: focus, and the list's rules. */
export function useAfterEdit(list: ListContextValue, box: RefObject<HTMLElement | null>): void {
  "use no memo";
  const { engine, model, name, handle } = list;
  const edit = model.last;
  const done = useRef(edit);
  const count = useRef(handle.rows.length);
  const endGuard = useRef<() => void>(undefined);

  useLayoutEffect(() => {
    if (edit !== done.current) endGuard.current ??= guardRows(engine.adapter, name);
  });
  useEffect(() => {
    endGuard.current?.();
    endGuard.current = undefined;
    // Rows that `setValue` took away leave their errors behind.
    for (let index = handle.rows.length; index < count.current; index++) {
      const row = `${name}.${index}`;
      if (engine.form.getErrors(row)) engine.form.clearErrors(row);
    }
    count.current = handle.rows.length;
    if (!edit || edit === done.current) return;
    done.current = edit;
    if (edit.isPressed && box.current) moveFocus(list, edit, box.current);
    void recheckList(engine, name, model.freshRows());
  });
}

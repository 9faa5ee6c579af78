"use client";

import type { ReactElement } from "react";
import { Button, type ButtonProps } from "../controls/button";
import { LineIcon } from "../controls/line-icon";
import { cn } from "../cn";
import { asPosted } from "../../schema/values";
import { serializeIntent, type ListIntent } from "../../wire/intents";
import { INTENT_NAME } from "../../wire/names";
import { useListContext, type ListContextValue } from "../../core/lists/list-context";
import { missingRowError } from "../../core/lists/list-model";
import type { ListRow } from "../../core/lists/types";

export type FormFieldArrayAddProps = Omit<ButtonProps, "type" | "name" | "value" | "asChild">;

export interface FormFieldArrayRemoveProps extends FormFieldArrayAddProps {
  /** The row that the button acts on. */
  row: ListRow;
}

export interface FormFieldArrayMoveProps extends FormFieldArrayRemoveProps {
  /** One place towards the start, or towards the end. */
  direction: "up" | "down";
}

interface ListButtonProps extends FormFieldArrayAddProps {
  list: ListContextValue;
  intent: ListIntent;
  isPossible: boolean;
}

/** Without scripts it posts its intent. With them it edits in place, and is no submit button. */
function ListButton({
  list,
  intent,
  isPossible,
  disabled,
  onClick,
  ...props
}: ListButtonProps): ReactElement {
  const isOff = disabled || list.disabled || !isPossible;
  if (!list.hasScripts) {
    const value = serializeIntent(
      intent.type === "insert" ? { ...intent, value: asPosted(list.newRow) } : intent,
    );
    return (
      <Button
        {...props}
        type="submit"
        name={INTENT_NAME}
        value={value}
        formNoValidate
        disabled={isOff}
      />
    );
  }
  return (
    <Button
      {...props}
      type="button"
      // A button that became `disabled` by being pressed would drop the focus.
      aria-disabled={isOff || undefined}
      onClick={(event) => {
        if (isOff) return;
        onClick?.(event);
        if (!event.defaultPrevented) list.model.apply(intent, true);
      }}
    />
  );
}

const ICONS = {
  add: "M8 3v10M3 8h10",
  remove: "m4 4 8 8m0-8-8 8",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
};

/** Each button is named for its row, also where it shows a word of the caller's. */
function rowButtonLook(
  { strings, titleOf }: ListContextValue,
  { row, children }: FormFieldArrayRemoveProps,
  name: "remove" | "up" | "down",
): ButtonProps {
  const { listRemove: remove, listMoveUp: up, listMoveDown: down } = strings;
  const title = titleOf(row.index);
  const isText = typeof children === "string";
  return {
    variant: "ghost",
    size: isText ? "sm" : "icon-sm",
    "aria-label": isText ? strings.listButton(children, title) : { remove, up, down }[name](title),
    children: children ?? <LineIcon path={ICONS[name]} />,
  };
}

/** Adds a row at the end of the surrounding list, and moves focus into it. */
export function FormFieldArrayAdd({
  className,
  children,
  ...props
}: FormFieldArrayAddProps): ReactElement {
  const list = useListContext("FormFieldArrayAdd");
  const { name, strings, rowLabel, place } = list;
  if (!list.store.zod && list.newRow === undefined) throw missingRowError(name);
  return (
    <ListButton
      data-slot="form-field-array-add"
      data-focus-for={list.id}
      variant="outline"
      size="sm"
      aria-label={place && !children ? strings.listAdd(rowLabel, place) : undefined}
      {...props}
      className={cn("justify-self-start", className)}
      list={list}
      intent={{ type: "insert", name }}
      isPossible={list.handle.canAdd}
    >
      <LineIcon path={ICONS.add} />
      {children ?? strings.listAdd(rowLabel)}
    </ListButton>
  );
}

/** Removes a row, and moves focus to the same button of the row that takes its place. */
export function FormFieldArrayRemove({ row, ...props }: FormFieldArrayRemoveProps): ReactElement {
  const list = useListContext("FormFieldArrayRemove");
  return (
    <ListButton
      data-slot="form-field-array-remove"
      data-focus-for={row.key}
      {...rowButtonLook(list, { row, ...props }, "remove")}
      {...props}
      list={list}
      intent={{ type: "remove", name: list.name, index: row.index }}
      isPossible={list.handle.canRemove}
    />
  );
}

/** Moves a row by one place. Focus goes with it. */
export function FormFieldArrayMove({
  row,
  direction,
  ...props
}: FormFieldArrayMoveProps): ReactElement {
  const list = useListContext("FormFieldArrayMove");
  const to = row.index + (direction === "up" ? -1 : 1);
  return (
    <ListButton
      data-slot="form-field-array-move"
      {...rowButtonLook(list, { row, ...props }, direction)}
      {...props}
      list={list}
      intent={{ type: "move", name: list.name, from: row.index, to }}
      isPossible={to in list.handle.rows}
    />
  );
}

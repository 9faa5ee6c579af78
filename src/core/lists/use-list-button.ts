"use client";

import type { ComponentProps, MouseEvent } from "react";
import { asPosted } from "../../schema/values";
import { serializeIntent, type ListIntent } from "../../wire/intents";
import { INTENT_NAME } from "../../wire/names";
import { hasFocus } from "../chain/focus";
import { useListContext, type ListContextValue } from "./list-context";
import { missingRowError } from "./list-model";
import type { ListRow } from "./types";

/** What a list's button does. */
export type ListAction = { type: "add" } | { type: "remove" | "up" | "down"; row: ListRow };

export type ListButtonProps = Omit<ComponentProps<"button">, "type" | "name" | "value">;

export interface ListButtonState {
  /** Your props and the wiring. The button is named for its row, whatever it shows. */
  buttonProps: ComponentProps<"button">;
  /** Words to show where you give none, such as "Add guest". */
  text: string;
}

const PARTS = {
  add: "FormFieldArrayAdd",
  remove: "FormFieldArrayRemove",
  up: "FormFieldArrayMove",
  down: "FormFieldArrayMove",
};

interface Description {
  intent: ListIntent;
  isPossible: boolean;
  text: string;
  attributes: Record<string, string | undefined>;
}

function describeAdd(list: ListContextValue, hasOwnContent: boolean): Description {
  const { name, strings, rowLabel, place } = list;
  if (!list.engine.settings && list.newRow === undefined) throw missingRowError(name);
  return {
    intent: { type: "insert", name },
    isPossible: list.handle.canAdd,
    text: strings.listAdd(rowLabel),
    attributes: {
      "data-slot": "form-field-array-add",
      "data-focus-for": list.id,
      "aria-label": place && !hasOwnContent ? strings.listAdd(rowLabel, place) : undefined,
    },
  };
}

function describeRowAction(
  { name, strings, handle, titleOf }: ListContextValue,
  { type, row }: Extract<ListAction, { row: ListRow }>,
  content: unknown,
): Description {
  const title = titleOf(row.index);
  const text = { remove: strings.listRemove, up: strings.listMoveUp, down: strings.listMoveDown }[
    type
  ](title);
  const label = typeof content === "string" ? strings.listButton(content, title) : text;
  if (type === "remove") {
    return {
      intent: { type, name, index: row.index },
      isPossible: handle.canRemove,
      text,
      attributes: {
        "data-slot": "form-field-array-remove",
        "data-focus-for": row.key,
        "aria-label": label,
      },
    };
  }
  const to = row.index + (type === "up" ? -1 : 1);
  return {
    intent: { type: "move", name, from: row.index, to },
    isPossible: to in handle.rows,
    text,
    attributes: { "data-slot": "form-field-array-move", "aria-label": label },
  };
}

/** A button that edits the surrounding list. Without scripts it posts the edit to the server. */
export function useListButton(
  action: ListAction,
  { disabled, onClick, ...props }: ListButtonProps = {},
): ListButtonState {
  const list = useListContext(PARTS[action.type]);
  const { intent, isPossible, text, attributes } =
    action.type === "add"
      ? describeAdd(list, !!props.children)
      : describeRowAction(list, action, props.children);
  const isOff = disabled || list.disabled || !isPossible;

  function press(event: MouseEvent<HTMLButtonElement>): void {
    if (isOff) return;
    onClick?.(event);
    if (event.defaultPrevented) return;
    const button = event.currentTarget;
    const keepsFocus = intent.type === "move" && hasFocus(button);
    list.model.apply(intent, true);
    // React gives focus back to an element that it has moved, but not inside a shadow root.
    if (keepsFocus) queueMicrotask(() => hasFocus(button) || button.focus());
  }

  const wiring: ComponentProps<"button"> = list.hasScripts
    ? // A button that became `disabled` by being pressed would drop the focus.
      { type: "button", "aria-disabled": isOff || undefined, onClick: press }
    : {
        type: "submit",
        name: INTENT_NAME,
        value: serializeIntent(
          intent.type === "insert" ? { ...intent, value: asPosted(list.newRow) } : intent,
        ),
        formNoValidate: true,
        disabled: isOff,
      };
  return { buttonProps: { ...attributes, ...props, ...wiring }, text };
}

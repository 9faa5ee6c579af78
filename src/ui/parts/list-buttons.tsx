"use client";

import { useListButton, type ListRow } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button, type ButtonProps } from "../controls/button";
import { LineIcon } from "../controls/line-icon";

export type FormFieldArrayAddProps = Omit<ButtonProps, "type" | "name" | "value" | "asChild">;

export interface FormFieldArrayRemoveProps extends FormFieldArrayAddProps {
  /** The row that the button acts on. */
  row: ListRow;
}

export interface FormFieldArrayMoveProps extends FormFieldArrayRemoveProps {
  /** One place towards the start, or towards the end. */
  direction: "up" | "down";
}

const ICONS = {
  add: "M8 3v10M3 8h10",
  remove: "m4 4 8 8m0-8-8 8",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
};

/** Adds a row at the end of the surrounding list, and moves focus into it. */
export function FormFieldArrayAdd({ className, ...props }: FormFieldArrayAddProps): ReactElement {
  const { buttonProps, text } = useListButton({ type: "add" }, props);
  return (
    <Button
      variant="outline"
      size="sm"
      {...buttonProps}
      className={cn("justify-self-start", className)}
    >
      <LineIcon path={ICONS.add} />
      <span data-slot="form-field-array-add-label" className="contents">
        {props.children ?? text}
      </span>
    </Button>
  );
}

function RowButton({
  action,
  row,
  ...props
}: FormFieldArrayRemoveProps & { action: "remove" | "up" | "down" }): ReactElement {
  const { buttonProps } = useListButton({ type: action, row }, props);
  return (
    <Button
      variant="ghost"
      size={typeof props.children === "string" ? "sm" : "icon-sm"}
      {...buttonProps}
    >
      {props.children ?? <LineIcon path={ICONS[action]} />}
    </Button>
  );
}

/** Removes a row, and moves focus to the same button of the row that takes its place. */
export function FormFieldArrayRemove(props: FormFieldArrayRemoveProps): ReactElement {
  return <RowButton {...props} action="remove" />;
}

/** Moves a row by one place. Focus goes with it. */
export function FormFieldArrayMove({ direction, ...props }: FormFieldArrayMoveProps): ReactElement {
  return <RowButton {...props} action={direction} />;
}

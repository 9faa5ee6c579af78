"use client";

import type { ReactElement } from "react";
import type { ListRow } from "./types";
import { useListButton, type ListButtonProps } from "./use-list-button";

export type FormFieldArrayAddProps = ListButtonProps;

export interface FormFieldArrayRemoveProps extends ListButtonProps {
  /** The row that the button acts on. */
  row: ListRow;
}

export interface FormFieldArrayMoveProps extends FormFieldArrayRemoveProps {
  /** One place towards the start, or towards the end. */
  direction: "up" | "down";
}

/** Adds a row at the end of the surrounding list, and moves focus into it. */
export function FormFieldArrayAdd(props: FormFieldArrayAddProps): ReactElement {
  const { buttonProps, text } = useListButton({ type: "add" }, props);
  return <button {...buttonProps}>{props.children ?? text}</button>;
}

/** Removes a row, and moves focus to the same button of the row that takes its place. */
export function FormFieldArrayRemove({ row, ...props }: FormFieldArrayRemoveProps): ReactElement {
  const { buttonProps, text } = useListButton({ type: "remove", row }, props);
  return <button {...buttonProps}>{props.children ?? text}</button>;
}

/** Moves a row by one place. Focus goes with it. */
export function FormFieldArrayMove({
  row,
  direction,
  ...props
}: FormFieldArrayMoveProps): ReactElement {
  const { buttonProps, text } = useListButton({ type: direction, row }, props);
  return <button {...buttonProps}>{props.children ?? text}</button>;
}

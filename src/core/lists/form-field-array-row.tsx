"use client";

import type { ReactElement } from "react";
import { FormFieldArrayMove, FormFieldArrayRemove } from "./list-buttons";
import { useListRow, type FormFieldArrayRowProps } from "./use-list-row";

/** One row with its buttons. A box is a named group, and shows the row's own error. */
export function FormFieldArrayRow({
  movable = true,
  children,
  ...props
}: FormFieldArrayRowProps): ReactElement {
  const { rowProps, titleProps, messageProps } = useListRow(props);
  return (
    <div {...rowProps}>
      {titleProps && <span {...titleProps} />}
      {messageProps && <p {...messageProps} />}
      {children}
      {movable && <FormFieldArrayMove row={props.row} direction="up" />}
      {movable && <FormFieldArrayMove row={props.row} direction="down" />}
      <FormFieldArrayRemove row={props.row} />
    </div>
  );
}

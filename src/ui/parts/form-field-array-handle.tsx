"use client";

import { useListDrag, type ListRow } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button, type ButtonProps } from "../controls/button";
import { LineIcon } from "../controls/line-icon";

export interface FormFieldArrayHandleProps extends Omit<
  ButtonProps,
  "type" | "name" | "value" | "asChild"
> {
  /** The row that the handle moves. */
  row: ListRow;
}

/** A grip by which a row is dragged with a mouse or a finger, or moved with the arrow keys. */
export function FormFieldArrayHandle({
  row,
  className,
  children,
  ...props
}: FormFieldArrayHandleProps): ReactElement {
  const { buttonProps } = useListDrag(row, props);
  return (
    <Button
      variant="ghost"
      size="icon-sm"
      {...buttonProps}
      className={cn("cursor-grab active:cursor-grabbing", className)}
    >
      {children ?? (
        <LineIcon path="M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01" strokeWidth={2.2} />
      )}
    </Button>
  );
}

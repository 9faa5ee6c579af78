"use client";

import { useImperativeHandle, useRef, type ComponentProps } from "react";
import { isGroup } from "../../schema/values";
import { useListContext } from "./list-context";
import type { ListRow } from "./types";
import { useGroup } from "./use-group";

export interface FormFieldArrayRowProps extends ComponentProps<"div"> {
  /** The row to draw. */
  row: ListRow;
  /** Whether it has the buttons that move it. @default true */
  movable?: boolean;
  /** A titled box, or one line. By default an object or a list gets a box. */
  variant?: "box" | "line";
}

export interface ListRowState {
  /** What the row holds: fields or rows of its own, one yes or no, or one other value. */
  holds: "group" | "boolean" | "value";
  /** Your props and the wiring. A box is a named group. */
  rowProps: ComponentProps<"div">;
  /** For the title of a box. A line has none. */
  titleProps?: ComponentProps<"span">;
  /** For an object's own error. The element stays mounted while it is empty. */
  messageProps?: ComponentProps<"p">;
}

/** FormFieldArrayRow's behaviour, for markup of your own. */
export function useListRow({
  row,
  variant,
  ref,
  ...props
}: Omit<FormFieldArrayRowProps, "movable">): ListRowState {
  "use no memo";
  const { engine } = useListContext("FormFieldArrayRow");
  const box = useRef<HTMLDivElement>(null);
  const value: unknown = engine.form.getValues(row.name);
  const hasMembers = isGroup(value) || Array.isArray(value);
  const isBox = variant ? variant === "box" : hasMembers;
  const { id, messageId, messageProps } = useGroup(
    engine,
    isGroup(value) ? row.name : undefined,
    box,
  );
  useImperativeHandle(ref, () => box.current!);

  const titleProps = {
    "data-slot": "form-field-array-title",
    id: `${id}-title`,
    children: row.label,
  };
  const rowProps = {
    "data-slot": "form-field-array-row",
    id,
    ...(isBox && { role: "group", "aria-labelledby": titleProps.id }),
    ...(messageId && { "aria-describedby": messageId, "data-invalid": "", tabIndex: -1 }),
    ...props,
    ref: box,
  };
  return {
    holds: hasMembers ? "group" : typeof value === "boolean" ? "boolean" : "value",
    rowProps,
    titleProps: isBox ? titleProps : undefined,
    messageProps: isGroup(value) ? messageProps : undefined,
  };
}

"use client";

import { useImperativeHandle, useRef, type ComponentProps, type ReactElement } from "react";
import { focusStyles } from "../controls/control-styles";
import { cn } from "../cn";
import { isGroup } from "../../schema/values";
import { FormFieldArrayMove, FormFieldArrayRemove } from "./list-buttons";
import { useListContext } from "../../core/lists/list-context";
import type { ListRow } from "../../core/lists/types";
import { useGroup } from "../../core/lists/use-group";

export interface FormFieldArrayRowProps extends ComponentProps<"div"> {
  /** The row to draw. */
  row: ListRow;
  /** Whether it has the buttons that move it. @default true */
  movable?: boolean;
  /** A titled box, or one line. By default an object or a list gets a box. */
  variant?: "box" | "line";
}

/** One row with its buttons. A box is a named group, and shows the row's own error. */
export function FormFieldArrayRow({
  row,
  movable = true,
  variant,
  className,
  children,
  ref,
  ...props
}: FormFieldArrayRowProps): ReactElement {
  "use no memo";
  const { store } = useListContext("FormFieldArrayRow");
  const box = useRef<HTMLDivElement>(null);
  const value: unknown = store.form.getValues(row.name);
  const isBox = variant ? variant === "box" : isGroup(value) || Array.isArray(value);
  const { id, messageId, message } = useGroup(store, isGroup(value) ? row.name : undefined, box);
  useImperativeHandle(ref, () => box.current!);

  const buttons = (
    // On a line they sit beside the control, which is below its label unless it is a checkbox.
    <div
      data-slot="form-field-array-buttons"
      className={cn(
        "flex gap-0.5",
        isBox ? "-me-1" : typeof value === "boolean" ? "-my-1.5" : "mt-7.5",
      )}
    >
      {movable && <FormFieldArrayMove row={row} direction="up" />}
      {movable && <FormFieldArrayMove row={row} direction="down" />}
      <FormFieldArrayRemove row={row} />
    </div>
  );

  return (
    <div
      data-slot="form-field-array-row"
      id={id}
      {...(isBox && { role: "group", "aria-labelledby": `${id}-title` })}
      {...(messageId && { "aria-describedby": messageId, "data-invalid": "", tabIndex: -1 })}
      {...props}
      ref={box}
      className={cn(
        "box-border grid min-w-0 grid-cols-[minmax(0,1fr)_auto] items-start gap-x-2 rounded-lg",
        isBox && "border border-border px-3 pt-2 pb-3 data-invalid:border-destructive",
        focusStyles,
        className,
      )}
    >
      {isBox && (
        <span
          data-slot="form-field-array-title"
          id={`${id}-title`}
          className="mb-2 py-1.5 text-sm font-semibold wrap-anywhere"
        >
          {row.label}
        </span>
      )}
      {isBox && buttons}
      <div
        data-slot="form-field-array-fields"
        className={cn("grid min-w-0 gap-4", isBox && "col-span-2")}
      >
        {isGroup(value) && message}
        {children}
      </div>
      {!isBox && buttons}
    </div>
  );
}

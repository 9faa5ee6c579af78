"use client";

import {
  useFormLayout,
  useListRow,
  type FormFieldArrayRowProps as UnstyledProps,
  type ListRow,
} from "formstead/core";
import type { ComponentType, ReactElement } from "react";
import { cn } from "../cn";
import { focusStyles } from "../controls/control-styles";
import { FormFieldArrayMove, FormFieldArrayRemove } from "./list-buttons";

export interface FormFieldArrayRowProps extends UnstyledProps {
  /** Pass `FormFieldArrayHandle` to let the row be dragged. */
  dragHandle?: ComponentType<{ row: ListRow }>;
}

/** One row with its buttons. A box is a named group, and shows the row's own error. */
export function FormFieldArrayRow({
  movable = true,
  dragHandle: DragHandle,
  className,
  children,
  ...props
}: FormFieldArrayRowProps): ReactElement {
  const { holds, rowProps, titleProps, messageProps } = useListRow(props);
  const isBox = !!titleProps;
  const { labelPosition = "top" } = useFormLayout();
  const isBelowLabel = !isBox && holds !== "boolean" && labelPosition !== "hidden";
  const buttonCount = (movable ? 3 : 1) + (DragHandle ? 1 : 0);
  const hasSideLabel = isBelowLabel && labelPosition === "side";

  const buttons = (
    // On a line they sit beside the control, which is below its label unless it is a checkbox.
    <div
      data-slot="form-field-array-buttons"
      className={cn(
        "flex gap-0.5",
        isBox && "-me-1",
        !isBox && holds === "boolean" && "-my-1.5",
        !isBox && holds !== "boolean" && "h-[var(--formstead-control-height,2.25rem)] items-center",
        isBelowLabel && "mt-7 [:has([data-label-position=hidden])>&]:mt-0",
        // A side label needs 28rem beside the buttons.
        hasSideLabel && buttonCount === 1 && "@min-[30.5rem]:mt-0",
        hasSideLabel && buttonCount === 2 && "@min-[32.625rem]:mt-0",
        hasSideLabel && buttonCount === 3 && "@min-[34.75rem]:mt-0",
        hasSideLabel && buttonCount === 4 && "@min-[36.875rem]:mt-0",
      )}
    >
      {DragHandle && <DragHandle row={props.row} />}
      {movable && <FormFieldArrayMove row={props.row} direction="up" />}
      {movable && <FormFieldArrayMove row={props.row} direction="down" />}
      <FormFieldArrayRemove row={props.row} />
    </div>
  );

  return (
    <div
      data-slot="form-field-array-row"
      {...rowProps}
      className={cn(
        "box-border grid min-w-0 grid-cols-[minmax(0,1fr)_auto] items-start gap-x-2 rounded-lg data-dragging:opacity-40 data-lifted:bg-background data-lifted:shadow-lg",
        isBox && "border border-border px-3 pt-2 pb-3 data-invalid:border-destructive",
        // Side labels give up the box's padding, so that controls line up with those outside it.
        isBox && "[--formstead-label-inset:calc(0.75rem+1px)]",
        hasSideLabel && "@container",
        focusStyles,
        className,
      )}
    >
      {isBox && (
        <span
          data-slot="form-field-array-title"
          {...titleProps}
          className="mb-2 py-1.5 text-sm font-semibold wrap-anywhere"
        />
      )}
      {isBox && buttons}
      <div
        data-slot="form-field-array-fields"
        className={cn("grid min-w-0 gap-4", isBox && "col-span-2")}
      >
        {messageProps && (
          <p
            data-slot="form-group-message"
            {...messageProps}
            className="m-0 text-sm whitespace-pre-line text-destructive empty:fixed"
          />
        )}
        {children}
      </div>
      {!isBox && buttons}
    </div>
  );
}

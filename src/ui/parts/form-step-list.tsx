"use client";

import { useFormStepList, type FormStepListProps, type StepListItem } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { focusStyles, resetStyles } from "../controls/control-styles";
import { LineIcon } from "../controls/line-icon";

const ICONS = { idle: "", done: "m3.5 8.5 3 3 6-7", failed: "M8 4v5m0 3v.01" };

function Item({ item, position }: { item: StepListItem; position: number }): ReactElement {
  const { label, status, isCurrent, itemProps, buttonProps, statusProps } = item;
  const Box = buttonProps ? "button" : "span";

  return (
    <li
      data-slot="form-step-list-item"
      {...itemProps}
      className={cn(
        "flex min-w-0 flex-auto border-0 border-t-2 border-solid border-border pt-2",
        (isCurrent || status === "done") && "border-primary",
        status === "failed" && "border-destructive",
      )}
    >
      <Box
        data-slot="form-step-list-link"
        {...buttonProps}
        className={cn(
          resetStyles,
          focusStyles,
          "relative flex min-w-0 grow items-start gap-2 rounded-sm border-0 bg-transparent p-0 text-start text-sm/6 text-muted-foreground",
          buttonProps && "cursor-pointer text-inherit underline-offset-4 hover:underline",
          isCurrent && "font-medium text-inherit",
        )}
      >
        <span
          data-slot="form-step-list-marker"
          aria-hidden
          className={cn(
            "box-border grid size-6 shrink-0 place-items-center rounded-full border border-solid border-input text-xs font-medium tabular-nums",
            isCurrent && "border-2 border-primary",
            status === "done" && "border-primary bg-primary text-primary-foreground",
            status === "failed" && "border-destructive bg-destructive text-background",
          )}
        >
          {ICONS[status] ? <LineIcon path={ICONS[status]} /> : <span>{position}</span>}
        </span>
        <span
          data-slot="form-step-list-label"
          className={cn("min-w-0 wrap-anywhere", !isCurrent && "@max-md:sr-only")}
        >
          {label}
        </span>
        {statusProps && <span {...statusProps} />}
      </Box>
    </li>
  );
}

/**
 * Lists the steps as done, current or failed, and goes back to one that has been visited. Where it
 * is narrow, only the current step shows its label.
 */
export function FormStepList({ className, ...props }: FormStepListProps): ReactElement {
  const { navProps, items } = useFormStepList(props);

  return (
    <nav data-slot="form-step-list" {...navProps} className={cn("@container min-h-8.5", className)}>
      <ol data-slot="form-step-list-items" className="m-0 flex list-none flex-wrap gap-2 p-0">
        {items.map((item, index) => (
          <Item key={item.name} item={item} position={index + 1} />
        ))}
      </ol>
    </nav>
  );
}

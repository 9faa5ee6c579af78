"use client";

import { useFormLayout } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";

export interface FormActionsProps extends ComponentProps<"div"> {
  /** Where the buttons stand. With side labels, the start is beneath the controls. @default "start" */
  align?: "start" | "end" | "between";
  /** Keeps the bar in view at the bottom of the window while the form scrolls. */
  sticky?: boolean;
}

/** The bar that holds a form's buttons. They wrap when there is no room. */
export function FormActions({
  align = "start",
  sticky,
  className,
  children,
  ...props
}: FormActionsProps): ReactElement {
  const hasSideLabels = useFormLayout().labelPosition === "side";

  return (
    <div
      data-slot="form-actions"
      {...props}
      className={cn(
        hasSideLabels && "@container",
        sticky &&
          "sticky bottom-0 z-10 border-0 border-t border-solid border-border bg-background py-3",
        // The page then scrolls a focused control clear of the bar.
        sticky && "[html:has(&)]:scroll-pb-24",
        className,
      )}
    >
      <div
        data-slot="form-actions-buttons"
        className={cn(
          "flex flex-wrap items-center gap-3",
          align === "end" && "justify-end",
          align === "between" && "justify-between",
          hasSideLabels && "@md:ps-[calc(var(--formstead-label-width,10rem)+0.5rem)]",
        )}
      >
        {children}
      </div>
    </div>
  );
}

"use client";

import { FormLayoutProvider, useFormLayout } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";

export type FormRowProps = ComponentProps<"div">;

/** Sets fields side by side, and wraps them when there is no room. They share the width equally. */
export function FormRow({ className, children, ...props }: FormRowProps): ReactElement {
  // A row has no column for side labels.
  const hasSideLabels = useFormLayout().labelPosition === "side";

  return (
    <div
      data-slot="form-row"
      {...props}
      className={cn(
        "flex min-w-0 flex-wrap items-start gap-x-4 gap-y-6",
        // `:where` has no weight, so a field's own `grow-*` or `basis-*` wins.
        "[:where(&>:not(button,a))]:min-w-0 [:where(&>:not(button,a))]:grow [:where(&>:not(button,a))]:basis-40",
        // A button lines up with the controls, beneath their labels.
        "[&:has(>[data-label-position=top])>button]:mt-7",
        className,
      )}
    >
      <FormLayoutProvider labelPosition={hasSideLabels ? "top" : undefined}>
        {children}
      </FormLayoutProvider>
    </div>
  );
}

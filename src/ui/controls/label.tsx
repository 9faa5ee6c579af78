"use client";

import { Slot } from "@radix-ui/react-slot";
import type { ComponentProps, MouseEvent, ReactElement } from "react";
import { cn } from "../cn";

export interface LabelProps extends ComponentProps<"label"> {
  /** Gives its props to the only child, in place of a `<label>` of its own. */
  asChild?: boolean;
}

/** A styled `<label>` for a control outside a form's chain; inside it, use `FormLabel`. */
export function Label({ asChild, className, onMouseDown, ...props }: LabelProps): ReactElement {
  const Element = asChild ? Slot : "label";

  // Two quick clicks on a checkbox's label should not select its text.
  function preventSelection(event: MouseEvent<HTMLLabelElement>): void {
    const isOnControl = (event.target as Element).closest("button, input, select, textarea");
    if (isOnControl) return;
    onMouseDown?.(event);
    if (event.detail > 1) event.preventDefault();
  }

  return (
    <Element
      data-slot="label"
      className={cn(
        "m-0 inline-flex items-center gap-2 text-sm font-medium",
        "peer-disabled:cursor-not-allowed peer-disabled:text-muted-foreground",
        "has-disabled:cursor-not-allowed has-disabled:text-muted-foreground",
        className,
      )}
      {...props}
      onMouseDown={preventSelection}
    />
  );
}

"use client";

import { Root } from "@radix-ui/react-label";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";

export type LabelProps = ComponentProps<typeof Root>;

/** A styled `<label>` for a control outside a form's chain; inside it, use `FormLabel`. */
export function Label({ className, ...props }: LabelProps): ReactElement {
  return (
    <Root
      data-slot="label"
      className={cn(
        "m-0 inline-flex items-center gap-2 text-sm font-medium",
        "peer-disabled:cursor-not-allowed peer-disabled:text-muted-foreground",
        "has-disabled:cursor-not-allowed has-disabled:text-muted-foreground",
        className,
      )}
      {...props}
    />
  );
}

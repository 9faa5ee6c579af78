import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { resetStyles } from "./control-styles";
import { LineIcon } from "./line-icon";

/** A small cross. It needs an `aria-label`. */
export function RemoveButton({ className, ...props }: ComponentProps<"button">): ReactElement {
  return (
    <button
      data-slot="remove-button"
      type="button"
      className={cn(
        resetStyles,
        "flex size-6 shrink-0 cursor-pointer items-center justify-center rounded-sm border-0 p-0",
        "bg-transparent text-muted-foreground enabled:hover:bg-foreground/10 enabled:hover:text-foreground",
        "-outline-offset-2 outline-ring focus-visible:outline-2 disabled:cursor-not-allowed",
        className,
      )}
      {...props}
    >
      <LineIcon path="m4.5 4.5 7 7m0-7-7 7" className="size-3.5" />
    </button>
  );
}

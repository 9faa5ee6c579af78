import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";

/** The look of a panel that floats. A hook's `popupProps` open it and put it in place. */
export function Popup({ className, ...props }: ComponentProps<"div">): ReactElement {
  return (
    <div
      data-slot="popup"
      className={cn(
        "z-50 box-border cursor-default flex-col overflow-hidden rounded-md p-0 shadow-md",
        "border border-border bg-popover text-[length:var(--formstead-text,0.875rem)]/5 text-popover-foreground",
        className,
      )}
      {...props}
    />
  );
}

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { cn } from "@/lib/utils";

export const Label = forwardRef<HTMLLabelElement, ComponentPropsWithoutRef<"label">>(function Label(
  { className, ...props },
  ref,
) {
  return (
    // eslint-disable-next-line jsx-a11y/label-has-associated-control -- `for` is among the props
    <label
      ref={ref}
      className={cn(
        "flex items-center gap-2 text-sm leading-none font-medium peer-disabled:opacity-50",
        className,
      )}
      {...props}
    />
  );
});

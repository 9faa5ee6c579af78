import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";

type IconProps = ComponentProps<"svg">;

/** A decorative icon: one stroked path on a 16 by 16 grid. */
export function LineIcon({
  path,
  className,
  ...props
}: IconProps & { path: string }): ReactElement {
  return (
    <svg
      data-slot="icon"
      aria-hidden
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
      {...props}
      className={cn("block size-4 shrink-0", className)}
    >
      <path d={path} />
    </svg>
  );
}

/** An exclamation mark in a circle. */
export function AlertIcon(props: IconProps): ReactElement {
  return (
    <LineIcon path="M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 5v3.5M8 11v.01" {...props} />
  );
}

/** An open ring that turns, unless the person prefers less motion. */
export function SpinnerIcon(props: IconProps): ReactElement {
  return <LineIcon path="M14 8a6 6 0 1 1-6-6" className="motion-safe:animate-spin" {...props} />;
}

import type { ReactElement } from "react";
import { cn } from "../cn";

/** A decorative icon: one stroked path on a 16 by 16 grid. */
export function LineIcon({ path, className }: { path: string; className?: string }): ReactElement {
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
      className={cn("block size-4 shrink-0", className)}
    >
      <path d={path} />
    </svg>
  );
}

import type { ReactElement, ReactNode } from "react";

/** Lays the states of a component side by side, in as many columns as fit. */
export function StateGrid({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="grid max-w-4xl grid-cols-[repeat(auto-fill,minmax(min(14rem,100%),1fr))] items-start gap-6">
      {children}
    </div>
  );
}

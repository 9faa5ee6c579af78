import type { ReactElement } from "react";

/** Says why an edit had no effect. It stays mounted while empty, so that it is announced. */
export function Notice({ children }: { children?: string }): ReactElement {
  return (
    <p
      data-slot="notice"
      aria-live="polite"
      className="m-0 text-sm wrap-anywhere text-muted-foreground empty:absolute"
    >
      {children || undefined}
    </p>
  );
}

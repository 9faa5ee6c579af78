import type { ReactElement } from "react";

/**
 * Says why an edit had no effect. It stays mounted while empty, so that it is announced. It is then
 * out of the layout and at the top, where it cannot stretch a page around a scrolling panel.
 */
export function Notice({ children }: { children?: string }): ReactElement {
  return (
    <p
      data-slot="notice"
      aria-live="polite"
      className="m-0 text-sm wrap-anywhere text-muted-foreground empty:absolute empty:top-0"
    >
      {children || undefined}
    </p>
  );
}

/** Tells a screen reader what happened. Its parent must be positioned, to keep it in place. */
export function Announcement({ children }: { children: string }): ReactElement {
  return (
    <span data-slot="announcement" aria-live="polite" className="sr-only">
      {children}
    </span>
  );
}

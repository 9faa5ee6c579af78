import type { ReactElement } from "react";

/** A slider's value, for the eye: the slider speaks it itself. Without scripts it could not follow. */
export function SliderValue({ children }: { children: string }): ReactElement {
  return (
    <bdi
      data-slot="slider-value"
      aria-hidden
      className="block w-fit shrink-0 justify-self-start text-[length:var(--formstead-text,0.875rem)]/5 text-muted-foreground tabular-nums noscript:hidden"
    >
      {children}
    </bdi>
  );
}

import type { CharacterCountState } from "formstead/core";
import type { ReactElement } from "react";

/** The count beneath a textarea. Without scripts it could not follow the text, so it is hidden. */
export function CharacterCount(count: CharacterCountState): ReactElement {
  return (
    <p
      data-slot="character-count"
      data-over={count.isOver ? "" : undefined}
      className="relative m-0 ms-auto shrink-0 text-sm text-muted-foreground tabular-nums data-over:font-medium data-over:text-destructive noscript:hidden"
    >
      <bdi aria-hidden>{count.text}</bdi>
      <span id={count.descriptionId} hidden>
        {count.description}
      </span>
      <span data-slot="character-count-status" aria-live="polite" className="sr-only">
        {count.announcement}
      </span>
    </p>
  );
}

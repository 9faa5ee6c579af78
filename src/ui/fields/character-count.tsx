"use client";

import { useEffect, useState, type ReactElement } from "react";
import { useStrings } from "../../core/settings/provider";
import { countStrings } from "../../core/strings/field";
import { readString } from "../../schema/read-text";

/** Long enough that a screen reader has echoed the last key. */
const PAUSE_MS = 800;

interface CharacterCountProps {
  /** The id of the spoken form, for `aria-describedby`. */
  id: string;
  text: string;
  max?: number;
}

/** Counts as the schema does: in code points, with one for a line end. */
export function CharacterCount({ id, text, max }: CharacterCountProps): ReactElement {
  const strings = useStrings(countStrings);
  const count = [...readString(text)].length;
  const [settled, setSettled] = useState(count);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(count), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [count]);

  return (
    <p
      data-slot="character-count"
      data-over={count > max! ? "" : undefined}
      className="relative m-0 ms-auto shrink-0 text-sm text-muted-foreground tabular-nums data-over:font-medium data-over:text-destructive noscript:hidden"
    >
      <bdi aria-hidden>{strings.characterCount(count, max)}</bdi>
      <span data-slot="character-count-status" id={id} aria-live="polite" className="sr-only">
        {max === undefined
          ? strings.characterCount(settled)
          : settled > max
            ? strings.charactersOver(settled - max)
            : strings.charactersLeft(max - settled)}
      </span>
    </p>
  );
}

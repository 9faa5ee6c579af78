"use client";

import { useEffect, useId, useState } from "react";
import { readString } from "../../schema/read-text";
import { useStrings } from "../settings/provider";
import { countStrings } from "../strings/field";

/** Long enough that a screen reader has echoed the last key. */
const PAUSE_MS = 800;

/** How long a text is, for the eye and for the ear. */
export interface CharacterCountState {
  /** To show, such as "12 / 200". Hide it from screen readers. */
  text: string;
  /** Whether the text is longer than its limit. */
  isOver: boolean;
  /** For a hidden element with `descriptionId`, which is read out when the box takes focus. */
  description: string;
  descriptionId: string;
  /** For a live region. Missing until the person has typed and paused. */
  announcement?: string;
}

interface CharacterCounter {
  descriptionId: string;
  read: (text: string) => CharacterCountState;
  onEdit: (before: string, after: string) => void;
  onLeave: () => void;
}

/** Counts as the schema does: in code points, with one for a line end. */
const lengthOf = (text: string): number => [...readString(text)].length;

/** Counts a text against `max`, and announces what is left after a pause in typing. */
export function useCharacterCount(max: number | undefined): CharacterCounter {
  const strings = useStrings(countStrings);
  const descriptionId = useId();
  const [typing, setTyping] = useState<{ from: number; to: number }>();
  const [announced, setAnnounced] = useState<number>();

  useEffect(() => {
    if (!typing) return;
    const timer = setTimeout(() => setAnnounced(typing.to), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typing]);

  function spoken(count: number): string {
    if (max === undefined) return strings.characterCount(count);
    return count > max ? strings.charactersOver(count - max) : strings.charactersLeft(max - count);
  }

  return {
    descriptionId,
    read(text) {
      const count = lengthOf(text);
      return {
        text: strings.characterCount(count, max),
        isOver: max !== undefined && count > max,
        // It stands still during typing, as Orca also speaks each change of a description.
        description: spoken(typing?.from ?? count),
        descriptionId,
        announcement: announced === undefined ? undefined : spoken(announced),
      };
    },
    onEdit(before, after) {
      setTyping({ from: typing?.from ?? lengthOf(before), to: lengthOf(after) });
    },
    onLeave() {
      setTyping(undefined);
      setAnnounced(undefined);
    },
  };
}

"use client";

import { useLayoutEffect, useState } from "react";
import { useHasScripts } from "../../form";
import { useStableCallback } from "../support/use-stable-callback";

/** Text that is shown for as long as the field holds the value it was written for. */
interface Draft {
  text: string;
  value: unknown;
}

export interface NumberTextOptions {
  id?: string;
  value: unknown;
  /** The text of a value that nobody is typing. */
  show: (value: unknown) => string;
  /** What the state holds for a text. */
  hold: (text: string) => unknown;
  onChange: (value: unknown) => void;
}

export interface NumberText {
  text: string;
  /** Shows this text and stores its value. */
  type: (text: string) => void;
  /** Shows this text for the present value; without one, the formatted value again. */
  show: (text?: string) => void;
}

/** Keeps the text in a number's input apart from the value, so that typing is never rewritten. */
export function useNumberText({ id, value, show, hold, onChange }: NumberTextOptions): NumberText {
  const hasScripts = useHasScripts();
  const [draft, setDraft] = useState<Draft | undefined>(() => {
    // Node and a browser may know different spellings of a locale. The server's stays until an edit.
    // There is no element to ask for its root yet, so in a shadow root the browser's spelling wins.
    const served = !hasScripts && globalThis.document?.getElementById(id!)?.getAttribute("value");
    return served ? { text: served, value } : undefined;
  });
  const isCurrent = draft && Object.is(draft.value, value);
  if (draft && !isCurrent) setDraft(undefined);

  function type(text: string): void {
    const next = hold(text);
    setDraft({ text, value: next });
    if (!Object.is(next, value)) onChange(next);
  }

  // What was typed before scripts loaded, or restored by the browser, reaches the state as text.
  const adopt = useStableCallback((text: string) => {
    if (typeof hold(text) !== "string") type(text);
  });
  useLayoutEffect(() => {
    if (hasScripts && typeof value === "string" && value) adopt(value);
  }, [hasScripts, value, adopt]);

  return {
    text: isCurrent ? draft.text : show(value),
    type,
    show: (text) => setDraft(text === undefined ? text : { text, value }),
  };
}

"use client";

import { useEffect, useLayoutEffect, useRef, useState, type ComponentProps } from "react";
import { isSchemaEngine } from "../form/engine";
import { useEngine } from "../form/use-engine";
import { useStableCallback } from "../inputs/support/use-stable-callback";
import { useStrings } from "../settings/provider";
import { autosaveStrings } from "../strings/saving";
import { createAutosaver, type Autosaver } from "./autosaver";
import type { SaveNews } from "./run-save";

export type AutosaveStatus = SaveNews["status"];

export interface FormAutosaveProps extends Omit<ComponentProps<"div">, "children"> {
  /** How many milliseconds to wait after the last edit. @default 800 */
  debounce?: number;
  /** The fields to save. Every other one is sent as it was last saved. @default all of them */
  names?: readonly string[];
  /** Saves nothing while it is true. */
  disabled?: boolean;
  /** The form's `control`, for use outside its FormRoot. */
  control?: object;
}

export interface FormAutosaveState {
  status: AutosaveStatus;
  /** Saves at once, without waiting for a pause. */
  save: () => void;
  /** Your props and the wiring, for the box around the status. */
  autosaveProps: ComponentProps<"div">;
  /** For the status text. Keep it mounted while it is empty, so that it is announced. */
  messageProps: ComponentProps<"span">;
  /** For a button, from a failed save until the next one has ended. */
  retryProps?: ComponentProps<"button">;
}

/** FormAutosave's behaviour, for a status of your own. */
export function useFormAutosave({
  debounce = 800,
  names,
  disabled,
  control,
  ...props
}: FormAutosaveProps = {}): FormAutosaveState {
  const engine = useEngine("FormAutosave", control);
  if (!isSchemaEngine(engine)) {
    throw new Error("FormAutosave needs a form from useZodForm, which it can validate silently.");
  }
  const strings = useStrings(autosaveStrings);
  const [{ status, reasons = [], canRetry }, setNews] = useState<SaveNews & { canRetry?: boolean }>(
    {
      status: "idle",
    },
  );
  const saver = useRef<Autosaver>(undefined);
  const settings = useStableCallback(() => ({ debounce, names, disabled }));

  useEffect(() => {
    engine.adapter.open();
    // The button stays during the retry, or focus would be lost before its result is known.
    const onNews = (news: SaveNews): void =>
      setNews((last) => ({
        ...news,
        canRetry: news.status === "failed" || (news.status === "saving" && last.canRetry),
      }));
    const created = (saver.current = createAutosaver(engine, settings, onNews));
    return created.close;
  }, [engine, settings]);
  // For what was typed before scripts loaded, or while it was disabled.
  useEffect(() => void (disabled || saver.current?.catchUp()), [engine, disabled]);
  // By the time that the first effect ends, the form's inputs have left the page.
  useLayoutEffect(() => () => saver.current?.remember(), []);

  const save = (): void => saver.current?.saveNow();
  const messages = {
    idle: undefined,
    saving: strings.autosaveSaving,
    saved: strings.autosaveSaved,
    invalid: strings.autosaveInvalid,
    failed: [strings.autosaveFailed, ...new Set(reasons)].join(" "),
  };
  const autosaveProps = { "data-slot": "form-autosave", "data-state": status, ...props };
  const messageProps = {
    "data-slot": "form-autosave-message",
    role: "status",
    children: messages[status],
  };
  const retryProps = {
    "data-slot": "form-autosave-retry",
    type: "button" as const,
    "aria-disabled": status === "saving" || undefined,
    onClick: save,
    children: strings.autosaveRetry,
  };
  return {
    status,
    save,
    autosaveProps,
    messageProps,
    retryProps: canRetry ? retryProps : undefined,
  };
}

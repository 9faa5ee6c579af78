"use client";

import { useCallback, useEffect, useSyncExternalStore } from "react";
import type { Engine } from "../form/engine";
import { useEngine } from "../form/use-engine";
import { useStableCallback } from "../inputs/support/use-stable-callback";
import { useStrings } from "../settings/provider";
import { leaveGuardStrings } from "../strings/saving";
import { guardLinks, guardUnload, wouldLoseEdits } from "./leave-guard";
import { unsavedOf } from "./unsaved";

export interface FormLeaveGuardProps {
  /** The question before a link is followed. For a reload or a closed tab, browsers use their own. */
  message?: string;
  /** Whether to ask when a link is clicked. Turn it off if your router's blocker asks. @default true */
  links?: boolean;
  /** Lets the person leave with no question. */
  disabled?: boolean;
  /** The form's `control`, for use outside its FormRoot. */
  control?: object;
}

export interface FormLeaveGuardState {
  /** Whether anything differs from what was last loaded or saved. */
  hasUnsavedEdits: boolean;
  /** Whether leaving at this moment needs a question. Give it to your router's blocker. */
  shouldBlock: () => boolean;
  /** The question, in the form's language. */
  message: string;
}

const never = (): boolean => false;

function useHasUnsavedEdits(engine: Engine): boolean {
  const subscribe = useCallback(
    (wake: () => void) => {
      unsavedOf(engine);
      engine.adapter.open();
      return engine.adapter.watchers.add({ wake });
    },
    [engine],
  );
  const read = (): boolean => engine.adapter.revision > 0 && unsavedOf(engine).exists();
  return useSyncExternalStore(subscribe, read, never);
}

/** FormLeaveGuard's behaviour, and what a router's blocker or an "unsaved changes" bar needs. */
export function useFormLeaveGuard(props: FormLeaveGuardProps = {}): FormLeaveGuardState {
  const { links = true, disabled, control } = props;
  const engine = useEngine("FormLeaveGuard", control);
  const strings = useStrings(leaveGuardStrings);
  const message = props.message ?? strings.leaveUnsaved;
  const hasUnsavedEdits = useHasUnsavedEdits(engine);
  const ask = useStableCallback(() => confirm(message));
  const shouldBlock = useStableCallback(() => !disabled && wouldLoseEdits(engine));

  // Only while it is needed: Firefox keeps no page with this listener in its back-forward cache.
  const isActive = hasUnsavedEdits && !disabled;
  useEffect(() => (isActive ? guardUnload(engine) : undefined), [engine, isActive]);
  useEffect(
    () => (isActive && links ? guardLinks(engine, ask) : undefined),
    [engine, isActive, links, ask],
  );
  return { hasUnsavedEdits, shouldBlock, message };
}

/** Asks before the person leaves a form that has unsaved edits. It draws nothing. */
export function FormLeaveGuard(props: FormLeaveGuardProps): null {
  useFormLeaveGuard(props);
  return null;
}

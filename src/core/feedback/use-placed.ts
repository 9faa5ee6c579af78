"use client";

import { useLayoutEffect, useSyncExternalStore } from "react";
import type { Engine } from "../form/engine";
import type { ErrorPart, Placed } from "./placement";

const beforeMount = (): undefined => undefined;

/** The form's errors with their places. It is `undefined` until the fields have mounted. */
export function usePlaced({ feedback: { placement } }: Engine): Placed | undefined {
  return useSyncExternalStore(placement.subscribe, () => placement.current, beforeMount);
}

/** Counts the caller as a part that shows the errors which no field does. */
export function useErrorPart(
  engine: Engine,
  isPart: boolean,
  summary?: ErrorPart["summary"],
): void {
  useLayoutEffect(() => {
    engine.adapter.open();
    return isPart ? engine.feedback.placement.addPart({ summary }) : undefined;
  }, [engine, isPart, summary]);
}

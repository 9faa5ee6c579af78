"use client";

import { useCallback, useSyncExternalStore } from "react";
import { useFormContext, type UseFormReturn } from "react-hook-form";
import { provided } from "../chain/context";
import { engineOf, findEngine, type Engine } from "./engine";

/** The engine of the form with this `control`, else of the nearest provider's, if there is one. */
export function useOptionalEngine(control?: object): Engine | undefined {
  const nearest = useFormContext() as UseFormReturn | null;
  const isNearest = !control || control === nearest?.control;
  return isNearest ? (nearest ? engineOf(nearest) : undefined) : findEngine(control);
}

/** The same, for a part that cannot do without a form. `part` is named if there is none. */
export function useEngine(part: string, control?: object): Engine {
  return provided(useOptionalEngine(control), part, "Form {...form}");
}

/** Renders again when `read` gives something else. With a name, only that field is watched. */
export function useEngineValue<Value>(
  engine: Engine | undefined,
  read: () => Value,
  name?: string,
): Value {
  const subscribe = useCallback(
    (wake: () => void) => {
      engine?.adapter.open();
      return engine?.adapter.watchers.add({ name, wake }) ?? doNothing;
    },
    [engine, name],
  );
  return useSyncExternalStore(subscribe, read, read);
}

function doNothing(): void {}
const never = () => doNothing;
const yes = (): boolean => true;
const no = (): boolean => false;

/** False on the server and while its HTML is being hydrated, then true. */
export function useHasScripts(): boolean {
  return useSyncExternalStore(never, yes, no);
}

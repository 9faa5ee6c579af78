"use client";

import { useCallback, useSyncExternalStore } from "react";
import { useFormContext } from "react-hook-form";
import { useControl } from "../chain/context";
import { listen } from "./listen";
import { storeOf, type FormStore } from "./store";

/** The store of the surrounding form. `part` is named if there is none. */
export function useStore(part: string): FormStore {
  useControl(part);
  return storeOf(useFormContext());
}

/** Renders again when `read` gives something else. With a name, only that field is watched. */
export function useStoreValue<Value>(store: FormStore, read: () => Value, name?: string): Value {
  const subscribe = useCallback((wake: () => void) => listen(store, { name, wake }), [store, name]);
  return useSyncExternalStore(subscribe, read, read);
}

const never = () => () => {};

/** False on the server and while its HTML is being hydrated, then true. */
export function useHasScripts(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

"use client";

import { useLayoutEffect } from "react";
import type { NumberReader } from "../../schema/options";
import type { FormStore } from "./store";

/** Has the browser's validation read this field's text as the server will, by its declared locale. */
export function useNumberReader(
  store: FormStore,
  name: string,
  reader: NumberReader | undefined,
): void {
  useLayoutEffect(() => {
    const judge = store.zod?.judge;
    if (!judge || !reader) return;
    judge.numberReaders.set(name, reader);
    judge.forget(name);
    return () => void judge.numberReaders.delete(name);
  }, [store, name, reader]);
}

import type { UseFormReturn } from "react-hook-form";
import { copyOf, isSameValue } from "./values";

/** Notices when `watch` has given a value in one render and was not asked again once it changed. */
export interface WatchedValues {
  startRender: () => void;
  /** Call it before any effect can change a value that this render has read. */
  endRender: () => void;
  /** Whether the last render showed an old value. It says so once. */
  takeStale: () => boolean;
}

/** Takes the place of the form's `watch`, to learn what a render reads. */
export function trackWatchedValues(form: UseFormReturn): WatchedValues {
  const { watch, reset } = form;
  const reads = new Map<string, { name: string; value: unknown }>();
  let isRendering = false;
  let isStale = false;
  let isRenewing = false;
  let lastReset: unknown;

  form.watch = ((name: string, fallback: unknown) => {
    if (isRendering && typeof name !== "function") {
      reads.set(`${name}`, { name, value: copyOf(form.getValues(name)) });
    }
    return watch(name, fallback);
  }) as UseFormReturn["watch"];

  // An effect that lists `form` runs again for a new object, and must not undo what was typed.
  form.reset = (values, options) => {
    const isRepeat = isRenewing && values && isSameValue(values, lastReset);
    lastReset = values;
    if (!isRepeat) reset(values, options);
  };

  return {
    startRender: () => void (isRendering = true),
    endRender() {
      isRendering = false;
      isStale = [...reads.values()].some(
        ({ name, value }) => !isSameValue(value, form.getValues(name)),
      );
    },
    takeStale() {
      if (!isStale) return false;
      reads.clear();
      isStale = false;
      isRenewing = true;
      queueMicrotask(() => (isRenewing = false));
      return true;
    },
  };
}

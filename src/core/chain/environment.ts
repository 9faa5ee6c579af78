import { useEffect, useLayoutEffect as useReactLayoutEffect, version } from "react";

export const reactVersion: number = parseFloat(version);

/** React 18 warns of its own `useLayoutEffect` on the server. */
export const useLayoutEffect: typeof useEffect =
  typeof document === "undefined" ? useEffect : useReactLayoutEffect;

/** Refuses versions that the chain cannot run on. `subscribe` came with React Hook Form 7.55. */
export function checkVersions(form: { subscribe?: unknown } | null): void {
  if (reactVersion < 18.2) {
    throw new Error(`Formstead needs react 18.2 or later. This app has ${version}.`);
  }
  if (form && !form.subscribe) {
    throw new Error(
      "Formstead needs react-hook-form 7.55 or later, and the whole form: <Form {...form}>.",
    );
  }
}

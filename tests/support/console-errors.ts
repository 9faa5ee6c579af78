// Apart from browser-setup.ts, which runs anew for each file while an import of it would not.
import { vi } from "vitest";

let errors: unknown[][] = [];

export function recordConsoleErrors(): void {
  errors = [];
  vi.spyOn(console, "error").mockImplementation((...parts) => void errors.push(parts));
}

/** Returns what was logged with `console.error` so far, for a test that expects it. */
export function takeConsoleErrors(): unknown[][] {
  return errors.splice(0);
}

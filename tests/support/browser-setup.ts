import { cleanup, configure } from "@testing-library/react";
import { afterEach, beforeEach, expect, vi } from "vitest";
import "./browser.css";

configure({ reactStrictMode: true, asyncUtilTimeout: 5_000 });

let errors: unknown[][] = [];

/** Returns what was logged with `console.error` so far, for a test that expects it. */
export function takeConsoleErrors(): unknown[][] {
  return errors.splice(0);
}

beforeEach(() => {
  errors = [];
  vi.spyOn(console, "error").mockImplementation((...parts) => void errors.push(parts));
});

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  // React reports hydration faults, uncontrolled inputs and unknown props only this way.
  expect(takeConsoleErrors(), "console.error was called").toEqual([]);
});

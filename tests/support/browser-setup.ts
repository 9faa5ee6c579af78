import { cleanup, configure } from "@testing-library/react";
import { afterEach, beforeEach, expect, vi } from "vitest";
import "./browser.css";
import { recordConsoleErrors, takeConsoleErrors } from "./console-errors";

configure({ reactStrictMode: true, asyncUtilTimeout: 5_000 });

beforeEach(recordConsoleErrors);

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  // React reports hydration faults, uncontrolled inputs and unknown props only this way.
  expect(takeConsoleErrors(), "console.error was called").toEqual([]);
});

import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { playwright } from "@vitest/browser-playwright";
import type { Plugin, TestProjectInlineConfiguration } from "vitest/config";
import type { BrowserConfigOptions } from "vitest/node";
import { launchOptions } from "../tests/support/chromium.ts";
import { root } from "../tests/support/run.ts";
import { browserDependencies } from "./browser-dependencies.ts";

const SETUP = `${root}tests/support/browser-setup.ts`;

export function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions: launchOptions() }),
    viewport: { width: 1024, height: 768 },
    instances: [{ browser: "chromium" }],
  };
}

/** A Vitest project that runs these files in Chromium. */
export function browserProject(
  name: string,
  include: string[],
  ...plugins: Plugin[]
): TestProjectInlineConfiguration {
  return {
    extends: true,
    plugins: [...plugins, react(), tailwindcss()],
    cacheDir: process.env.VITE_CACHE_DIR,
    optimizeDeps: {
      entries: [...include.map((pattern) => root + pattern), SETUP],
      include: browserDependencies(),
    },
    test: {
      name,
      include,
      setupFiles: [SETUP],
      // Focus belongs to one page at a time.
      fileParallelism: false,
      // On a busy machine, a command to the browser can stall. A failed assertion is never retried.
      retry: { count: 1, condition: /^Test timed out/ },
      browser: inChromium(),
    },
  };
}

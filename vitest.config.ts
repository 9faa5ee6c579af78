import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { playwright } from "@vitest/browser-playwright";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type TestProjectConfiguration } from "vitest/config";
import type { BrowserConfigOptions } from "vitest/node";
import { browserDependencies } from "./.config/browser-dependencies.ts";
import { sourceAliases } from "./.config/source-aliases.ts";
import { launchOptions } from "./tests/support/chromium.ts";
import { reactCompiler } from "./tests/support/react-compiler.ts";

const BROWSER_DEPENDENCIES = browserDependencies();

function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions: launchOptions() }),
    viewport: { width: 1024, height: 768 },
    instances: [{ browser: "chromium" }],
  };
}

const COMPILED_TESTS = process.env.COMPILE_ALL
  ? ["tests/**/*.browser.test.{ts,tsx}"]
  : ["tests/{form/submit,form/check,form/hydration,lists/errors}.browser.test.tsx"];

function browserProject(
  name: string,
  include: string[],
  ...plugins: Plugin[]
): TestProjectConfiguration {
  return {
    extends: true,
    plugins: [...plugins, react(), tailwindcss()],
    cacheDir: process.env.VITE_CACHE_DIR,
    // Vite reloads the page, and so fails the running test, when it meets a dependency late.
    optimizeDeps: {
      entries: [...include, "tests/support/browser-setup.ts"],
      include: BROWSER_DEPENDENCIES,
    },
    test: {
      name,
      include,
      setupFiles: ["tests/support/browser-setup.ts"],
      // Focus belongs to one page at a time.
      fileParallelism: false,
      browser: inChromium(),
    },
  };
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    // One group, so that the browser's tests, which mostly wait, run beside Node's. A group's
    // projects must have the same number of workers, and focus allows a browser only one.
    sequence: { groupOrder: 1 },
    maxWorkers: 1,
    // Loading React, Zod and the library again for each file took longer than most files' tests.
    isolate: false,
    expect: { poll: { timeout: 5_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: ["**/node_modules/**", "**/*.{browser,e2e}.test.*"],
        },
      },
      browserProject("browser", ["tests/**/*.browser.test.{ts,tsx}"]),
      // People compile the files that they copy, and the form's state lives outside React.
      browserProject(
        "compiled",
        COMPILED_TESTS,
        reactCompiler(fileURLToPath(new URL("src/", import.meta.url))),
      ),
      {
        extends: true,
        plugins: [react(), tailwindcss(), storybookTest()],
        optimizeDeps: { entries: ["stories/**/*.stories.tsx"], include: BROWSER_DEPENDENCIES },
        test: { name: "storybook", fileParallelism: false, browser: inChromium() },
      },
      {
        extends: true,
        test: {
          name: "e2e",
          include: ["tests/**/*.e2e.test.{ts,tsx}"],
          isolate: true,
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});

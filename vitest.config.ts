import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { browserDependencies } from "./.config/browser-dependencies.ts";
import { browserProject, inChromium } from "./.config/browser-project.ts";
import { sourceAliases } from "./.config/source-aliases.ts";
import { reactCompiler } from "./tests/support/react-compiler.ts";

const COMPILED_TESTS = process.env.COMPILE_ALL
  ? ["tests/**/*.browser.test.{ts,tsx}"]
  : ["tests/{form/submit,form/check,form/hydration,form/watch,lists/errors}.browser.test.tsx"];

const APP_TESTS = "tests/{examples,registry,drop-in}/*.e2e.test.{ts,tsx}";
const END_TO_END = { isolate: true, testTimeout: 120_000, hookTimeout: 600_000 };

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
        reactCompiler(fileURLToPath(new URL("tests/form/compiled/", import.meta.url))),
      ),
      {
        extends: true,
        plugins: [react(), tailwindcss(), storybookTest()],
        optimizeDeps: { entries: ["stories/**/*.stories.tsx"], include: browserDependencies() },
        test: { name: "storybook", fileParallelism: false, browser: inChromium() },
      },
      {
        extends: true,
        test: {
          ...END_TO_END,
          name: "e2e",
          include: ["tests/**/*.e2e.test.{ts,tsx}"],
          exclude: ["**/node_modules/**", APP_TESTS],
        },
      },
      {
        extends: true,
        test: {
          ...END_TO_END,
          name: "apps",
          include: [APP_TESTS],
          // Each app has a folder, a port and a browser of its own.
          sequence: { groupOrder: 2 },
          maxWorkers: 2,
        },
      },
    ],
  },
});

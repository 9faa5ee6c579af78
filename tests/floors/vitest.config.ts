import { relative } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";
import { browserProject } from "../../.config/browser-project.ts";
import { distSource } from "../../.config/builder/dist-source.ts";
import base from "../../vitest.config.ts";
import { root } from "../support/run.ts";
import { VERSION_SETS } from "./versions.ts";

const { packages, tests } = VERSION_SETS[process.env.VERSION_SET as keyof typeof VERSION_SETS];
const filesEndingIn = (ending: string) => tests.map((pattern) => `tests/${pattern}${ending}`);
const CHECK = `${root}tests/floors/check-versions.ts`;

/** As in the built package, a file loads only what it names: the rest may need newer versions. */
const importsAsBuilt: Plugin = {
  name: "imports-as-built",
  enforce: "pre",
  load: (id) =>
    /^(src|tests\/chain)\/.*\.tsx?$/.test(relative(root, id)) ? distSource(id) : undefined,
};

const browser = browserProject("browser", filesEndingIn(".browser.test.{ts,tsx}"), importsAsBuilt);
// Vite looks for a deduplicated package from the root, whoever imports it.
const folder = `${root}.floors/${process.env.VERSION_SET}`;

export default defineConfig({
  root: folder,
  resolve: { ...base.resolve, dedupe: Object.keys(packages) },
  server: { fs: { allow: [root] } },
  test: {
    ...base.test,
    dir: root,
    provide: { packages },
    setupFiles: [CHECK],
    projects: [
      {
        ...browser,
        root: folder,
        optimizeDeps: {
          ...browser.optimizeDeps,
          // React 18 has no such module.
          include: browser.optimizeDeps!.include!.filter((name) => !name.includes("compiler")),
        },
      },
      {
        extends: true,
        root: folder,
        test: {
          name: "node",
          include: filesEndingIn(".test.{ts,tsx}"),
          // The compiler and child processes would load the checkout's versions, not these.
          exclude: ["**/*.{browser,e2e}.test.*", "**/{types,limits}.test.ts"],
          server: { deps: { inline: ["@hookform/resolvers"] } },
        },
      },
    ],
  },
});

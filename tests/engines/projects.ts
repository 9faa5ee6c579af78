import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";
import { sourceAliases } from "../../.config/source-aliases.ts";
import type { Engine } from "./drivers/driver.ts";
import type { Assets } from "./site/assets.ts";

declare module "vitest" {
  interface ProvidedContext {
    engine: Engine;
    assets: Assets;
  }
}

interface Run {
  engines: Engine[];
  suite: string;
  /** Runs once, before any browser starts. */
  setup: string;
  workers: number;
}

/** Runs one suite in Node once for each engine, so that `--project firefox` picks one. */
export function engineProjects({ engines, suite, setup, workers }: Run): ViteUserConfig {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  return {
    root,
    test: {
      globalSetup: [setup],
      maxWorkers: workers,
      projects: engines.map((engine) => ({
        root,
        resolve: { alias: sourceAliases },
        test: {
          name: engine,
          include: [suite],
          provide: { engine },
          // Every wait ends as soon as its condition holds, so these only bound a failure.
          testTimeout: 240_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 15_000, interval: 30 } },
        },
      })),
    },
  };
}

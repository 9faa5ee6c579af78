import { defineConfig } from "vitest/config";
import { engineProjects } from "../projects.ts";

export default defineConfig(
  engineProjects({
    engines: ["chromium", "firefox"],
    suite: "tests/engines/orca/suite.ts",
    setup: "tests/engines/orca/setup.ts",
    // Only one Orca can run for each user.
    workers: 1,
  }),
);

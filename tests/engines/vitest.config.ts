import { defineConfig } from "vitest/config";
import { engineProjects } from "./projects.ts";

export default defineConfig(
  engineProjects({
    engines: ["webkit", "firefox", "chromium"],
    suite: "tests/engines/suite.ts",
    setup: "tests/engines/setup.ts",
    workers: 2,
  }),
);

import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/run";
import { noteScenarios } from "./scenarios/notes";
import { peopleScenarios } from "./scenarios/people";
import { sharedScenarios } from "./scenarios/shared";
import { startExample } from "./support/example";

// Each build migrates and seeds a new database, and leaves the example's own alone.
const database = join(root, "examples/react-router/test.db");
if (process.env.EXAMPLES !== "built") rmSync(database, { force: true });

const example = startExample("react-router", {
  flags: ["--host", "127.0.0.1"],
  env: { EXAMPLE_DATABASE_URL: `file:${database}` },
});

sharedScenarios(example, "oklch(0.45 0.09 170)");
noteScenarios(example);
peopleScenarios(example, `file:${database}`);

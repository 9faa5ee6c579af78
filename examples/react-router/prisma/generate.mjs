// `prisma generate`, kept off the network: it would download a schema engine that it never runs.
import { execSync } from "node:child_process";

execSync("prisma generate --no-hints", {
  stdio: "inherit",
  env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1", ...process.env },
});

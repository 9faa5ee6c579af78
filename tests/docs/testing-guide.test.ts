// @vitest-environment jsdom
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examplesOf } from "./pages";

// The guide's own tests run here, as they are printed. They are written inside the project, so
// that their imports resolve.
const folder = mkdtempSync(join(import.meta.dirname, ".examples-"));
try {
  const examples = Object.entries(examplesOf("docs/testing.md"));
  for (const [name, code] of examples) writeFileSync(join(folder, name), code);
  for (const [name] of examples) if (name.includes(".test.")) await import(join(folder, name));
} finally {
  rmSync(folder, { recursive: true });
}

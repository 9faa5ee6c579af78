import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { App } from "../support/app";
import { bin, root } from "../support/run";

/** The errors and warnings in an app's components, under the ESLint set-up of a template. */
export async function lintProblems(app: App, template: "vite" | "next"): Promise<string[]> {
  const config = join(root, `tests/registry/eslint/${template}.config.js`);
  const report = join(app.folder, `${template}-lint.json`);
  const flags = ["--config", config, "--format", "json", "--output-file", report];
  // Problems make ESLint fail, and are in the report. With no report, its own error is the cause.
  const failure = await app.run(bin("eslint"), ...flags, "src/components").catch((error) => error);
  if (!existsSync(report)) throw failure;

  return JSON.parse(readFileSync(report, "utf8")).flatMap(({ filePath, messages }) =>
    messages.map(({ line, severity, ruleId, message }) => {
      const kind = severity === 2 ? "error" : "warning";
      return `${relative(app.folder, filePath)}:${line} ${kind} ${ruleId ?? message}`;
    }),
  );
}

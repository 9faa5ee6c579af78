import ts from "typescript";
import { expect, test } from "vitest";

test("values and error names are typed by the schema", { timeout: 90_000 }, () => {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const file = "tests/server/types.fixture.ts";
  const program = ts.createProgram([file], { ...options, types: [] });
  const problems = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(
    problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});

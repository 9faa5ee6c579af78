import { join } from "node:path";
import ts from "typescript";
import { root } from "./run";

/** Type-checks files that exist only in memory, with the project's settings. Gives the errors. */
export function typeErrors(files: Record<string, string>): string[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  Object.assign(options, {
    noUnusedLocals: false,
    noUnusedParameters: false,
    types: ["node", "vite/client"],
  });
  // Where the docs say that the CLI puts a block.
  options.paths!["@/components/formstead/blocks/*"] = ["./registry/blocks/*"];
  const sources = new Map(Object.entries(files).map(([path, text]) => [join(root, path), text]));
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (path) => sources.has(path) || disk.fileExists(path),
    directoryExists: () => true,
    getSourceFile: (path, target) =>
      sources.has(path)
        ? ts.createSourceFile(path, sources.get(path)!, target)
        : disk.getSourceFile(path, target),
  };
  const program = ts.createProgram([...sources.keys()], options, host);
  return [...sources.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}

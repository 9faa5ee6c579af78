import { join } from "node:path";
import ts from "typescript";
import { modulesAt, withoutExtension } from "../../registry/builder/modules";
import { targetOf } from "../../registry/builder/targets";
import { root } from "./run";

/** The docs also import an app's own controls, for which ours stand in. */
const OWN_CONTROLS = {
  "@/components/ui/form": ["./src/ui/form.tsx"],
  "@/components/ui/*": ["./src/ui/controls/*"],
};

/** Each source file, by the path that an app imports its copy from. */
function copiedPaths(): Record<string, string[]> {
  const sources = ["src/ui", "registry/blocks"].flatMap(modulesAt);
  return Object.fromEntries(
    sources
      .filter((path) => !path.endsWith("/index.ts"))
      .map((path) => [withoutExtension(targetOf(path).replace("@", "@/")), [`./${path}`]]),
  );
}

/** Type-checks files that exist only in memory, with the project's settings. Gives the errors. */
export function typeErrors(files: Record<string, string>): string[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  Object.assign(options, {
    noUnusedLocals: false,
    noUnusedParameters: false,
    types: ["node", "vite/client"],
  });
  Object.assign(options.paths!, copiedPaths(), OWN_CONTROLS);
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

import ts from "typescript";
import { distSource } from "./dist-source";

// Node's module resolution needs the extension, in declarations too.
function addExtensions(text: string): string {
  return text.replace(/((?:\bfrom |\bimport[ (])"\.\.?\/[^"]+)"/g, '$1.js"');
}

/** Writes one .d.ts per source file. Checking them is left to `npm run typecheck`. */
export function writeDeclarations(outDir: string): void {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, include: ["src"] },
    ts.sys,
    process.cwd(),
    { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true },
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (fileNames.includes(path) ? distSource(path) : ts.sys.readFile(path));
  const { diagnostics } = ts
    // With `paths`, an inferred type could be written as an import of an entry point.
    .createProgram(fileNames, { ...options, paths: undefined, outDir, rootDir: "src" }, host)
    .emit(undefined, (path, text) => ts.sys.writeFile(path, addExtensions(text)));
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, host));
  }
}

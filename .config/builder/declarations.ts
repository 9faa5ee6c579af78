import ts from "typescript";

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
  const { diagnostics } = ts
    .createProgram(fileNames, { ...options, outDir, rootDir: "src" })
    .emit(undefined, (path, text) => ts.sys.writeFile(path, addExtensions(text)));
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

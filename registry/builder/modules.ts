import { existsSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

const PACKAGE_ENTRIES: Record<string, string> = {
  formstead: "src/index.ts",
  "formstead/chain": "src/ui/chain.ts",
  "formstead/core": "src/core/index.ts",
  "formstead/server": "src/server/index.ts",
  "formstead/prisma": "src/prisma/index.ts",
};

/** The source file behind one of our package's entry points, if the specifier names one. */
export function packageEntry(specifier: string): string | undefined {
  return Object.hasOwn(PACKAGE_ENTRIES, specifier) ? PACKAGE_ENTRIES[specifier] : undefined;
}

/** Parses a module. Paths here and below are from the project's root, with forward slashes. */
export function parseModule(path: string, text = readFileSync(path, "utf8")): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** The file that a relative import names. */
export function resolveRelative(importer: string, specifier: string): string {
  const base = posix.join(posix.dirname(importer), specifier);
  const found = [".ts", ".tsx", "/index.ts"]
    .map((ending) => base + ending)
    .find((path) => existsSync(path) && statSync(path).isFile());
  if (!found) throw new Error(`${importer} imports "${specifier}", which is no .ts or .tsx file.`);
  return found;
}

/** The extensionless relative import that reaches `path` from `importer`. */
export function relativeSpecifier(importer: string, path: string): string {
  const relative = posix.relative(posix.dirname(importer), path).replace(/\.tsx?$/, "");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** Every string that names a module: in imports, re-exports, `import()` calls and import types. */
export function moduleSpecifiers(file: ts.SourceFile): ts.StringLiteral[] {
  const found: ts.StringLiteral[] = [];
  function visit(node: ts.Node): void {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteral(specifier)) found.push(specifier);
    ts.forEachChild(node, visit);
  }
  visit(file);
  return found;
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  const isImportCall =
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isImportCall ? node.arguments[0] : undefined;
}

/** Replaces nodes of a file, given in source order, and keeps the rest of its text as it is. */
export function replaceNodes(file: ts.SourceFile, edits: [ts.Node, string][]): string {
  return edits.reduceRight(
    (text, [node, replacement]) =>
      text.slice(0, node.getStart()) + replacement + text.slice(node.getEnd()),
    file.text,
  );
}

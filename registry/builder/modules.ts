import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { sourceEntries } from "../../.config/source-aliases";

/** The source file behind one of our package's entry points, if the specifier names one. */
export function packageEntry(specifier: string): string | undefined {
  const entry = sourceEntries.find(({ pattern }) => pattern.test(specifier));
  return entry && specifier.replace(entry.pattern, entry.source);
}

/** Parses a module. Paths here and below are from the project's root, with forward slashes. */
export function parseModule(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

const parsed = new Map<string, ts.SourceFile>();

/** A source file, read and parsed once. */
export function readModule(path: string): ts.SourceFile {
  const file = parsed.get(path) ?? parseModule(path, readFileSync(path, "utf8"));
  parsed.set(path, file);
  return file;
}

/** The modules in a folder at any depth, or the one that `path` names. */
export function modulesAt(path: string): string[] {
  if (statSync(path).isFile()) return /\.tsx?$/.test(path) ? [path] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => modulesAt(posix.join(path, name)));
}

/** Whether a module does nothing but pass on the exports of others. */
export function isIndex(path: string): boolean {
  return readModule(path).statements.every(ts.isExportDeclaration);
}

/** The source file that an import names, unless it names another package. */
export function resolveImport(importer: string, specifier: string): string | undefined {
  return specifier.startsWith(".") ? resolveRelative(importer, specifier) : packageEntry(specifier);
}

function resolveRelative(importer: string, specifier: string): string {
  const base = posix.join(posix.dirname(importer), specifier);
  const found = [".ts", ".tsx", "/index.ts"]
    .map((ending) => base + ending)
    .find((path) => existsSync(path) && statSync(path).isFile());
  if (!found) throw new Error(`${importer} imports "${specifier}", which is no .ts or .tsx file.`);
  return found;
}

export function withoutExtension(path: string): string {
  return path.replace(/\.tsx?$/, "");
}

/** The extensionless relative import that reaches `path` from `importer`. */
export function relativeSpecifier(importer: string, path: string): string {
  const relative = withoutExtension(posix.relative(posix.dirname(importer), path));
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

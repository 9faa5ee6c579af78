import ts from "typescript";
import { findExport } from "./find-export";
import {
  moduleSpecifiers,
  packageEntry,
  parseModule,
  relativeSpecifier,
  replaceNodes,
} from "./modules";

/**
 * Blocks import from "formstead" as an app would. A copy has to stand alone and carry no more than
 * it uses, so each such import becomes imports of the source files that define those names.
 */
export function inlinePackageImports(path: string, text: string): string {
  const file = parseModule(path, text);
  const edits = moduleSpecifiers(file).flatMap((specifier): [ts.Node, string][] => {
    const entry = packageEntry(specifier.text);
    return entry ? [[specifier.parent, split(path, specifier, entry)]] : [];
  });
  return replaceNodes(file, edits);
}

function split(path: string, specifier: ts.StringLiteral, entry: string): string {
  const statement = namedBindings(specifier.parent);
  if (!statement) {
    throw new Error(`${path}: import from "${specifier.text}" by name, as in \`import { Form }\`.`);
  }
  const bySource = new Map<string, { binding: string; isType: boolean }[]>();
  for (const { name, propertyName = name, isTypeOnly } of statement.elements) {
    const found = findExport(entry, propertyName.text);
    if (!found) {
      throw new Error(`${path}: "${specifier.text}" does not export ${propertyName.text}.`);
    }
    const binding = found.name === name.text ? name.text : `${found.name} as ${name.text}`;
    const isType = statement.isTypeOnly || isTypeOnly;
    bySource.set(found.path, [...(bySource.get(found.path) ?? []), { binding, isType }]);
  }
  const lines = [...bySource].map(([source, names]) => {
    // `import { type A }` would still load the file, which matters to a server that wants no React.
    const typesOnly = names.every(({ isType }) => isType);
    const list = names.map(({ binding, isType }) =>
      isType && !typesOnly ? `type ${binding}` : binding,
    );
    const keyword = typesOnly ? `${statement.keyword} type` : statement.keyword;
    return `${keyword} { ${list.join(", ")} } from "${relativeSpecifier(path, source)}";`;
  });
  return lines.join("\n");
}

interface NamedBindings {
  keyword: "import" | "export";
  isTypeOnly: boolean;
  elements: readonly (ts.ImportSpecifier | ts.ExportSpecifier)[];
}

function namedBindings(node: ts.Node): NamedBindings | undefined {
  if (ts.isImportDeclaration(node) && node.importClause && !node.importClause.name) {
    const { namedBindings: names, phaseModifier } = node.importClause;
    const isTypeOnly = phaseModifier === ts.SyntaxKind.TypeKeyword;
    if (names && ts.isNamedImports(names)) {
      return { keyword: "import", isTypeOnly, elements: names.elements };
    }
  }
  if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
    return { keyword: "export", isTypeOnly: node.isTypeOnly, elements: node.exportClause.elements };
  }
  return undefined;
}

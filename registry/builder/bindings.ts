import ts from "typescript";

const LINE_WIDTH = 100;

/** One name in an import or a re-export: `name as alias` from a module. */
export interface Binding {
  name: string;
  alias: string;
  isType: boolean;
  from: string;
}

export type Keyword = "import" | "export";

/** The names of a statement such as `import { a } from "b"`. Other kinds of import have none. */
export function readBindings(specifier: ts.StringLiteral): Binding[] | undefined {
  const clause = namedClause(specifier.parent);
  return clause?.elements.map(({ name, propertyName = name, isTypeOnly }) => ({
    name: propertyName.text,
    alias: name.text,
    isType: clause.isTypeOnly || isTypeOnly,
    from: specifier.text,
  }));
}

interface NamedClause {
  isTypeOnly: boolean;
  elements: readonly (ts.ImportSpecifier | ts.ExportSpecifier)[];
}

function namedClause(node: ts.Node): NamedClause | undefined {
  if (ts.isImportDeclaration(node) && node.importClause && !node.importClause.name) {
    const { namedBindings: names, phaseModifier } = node.importClause;
    const isTypeOnly = phaseModifier === ts.SyntaxKind.TypeKeyword;
    if (names && ts.isNamedImports(names)) return { isTypeOnly, elements: names.elements };
  }
  if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
    return { isTypeOnly: node.isTypeOnly, elements: node.exportClause.elements };
  }
  return undefined;
}

/** One statement for each module that the bindings come from. */
export function writeBindings(keyword: Keyword, bindings: Binding[]): string {
  return [...new Set(bindings.map(({ from }) => from))]
    .map((module) => bindings.filter(({ from }) => from === module))
    .flatMap((group) => (keyword === "export" ? apartFromTypes(group) : [group]))
    .map((group) => writeStatement(keyword, group))
    .join("\n");
}

// The linter of Vite's template takes `export { type Props }` for the export of a component.
function apartFromTypes(bindings: Binding[]): Binding[][] {
  const values = bindings.filter(({ isType }) => !isType);
  const types = bindings.filter(({ isType }) => isType);
  return [values, types].filter((group) => group.length > 0);
}

function writeStatement(keyword: Keyword, bindings: Binding[]): string {
  // `import { type A }` would still load the file, which matters to a server that wants no React.
  const typesOnly = bindings.every(({ isType }) => isType);
  const names = bindings.map(({ name, alias, isType }) => {
    const written = name === alias ? name : `${name} as ${alias}`;
    return isType && !typesOnly ? `type ${written}` : written;
  });
  const start = typesOnly ? `${keyword} type` : keyword;
  const end = `from "${bindings[0]!.from}";`;
  const oneLine = `${start} { ${names.join(", ")} } ${end}`;
  if (oneLine.length <= LINE_WIDTH || names.length === 1) return oneLine;
  return `${start} {\n${names.map((name) => `  ${name},\n`).join("")}} ${end}`;
}

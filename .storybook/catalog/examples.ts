import ts from "typescript";

/** Stands for the story's handler, which draws the values beneath the form. */
const SHOW = /\bshow\b(?=[})])/g;

function namesOf(statement: ts.Statement): string[] {
  const nodes = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return nodes.flatMap(({ name }) => (name ? [name.getText()] : []));
}

function collectNames(node: ts.Node, names: Set<string>): void {
  const isKey = (node.parent as ts.NamedDeclaration).name === node;
  if (ts.isIdentifier(node) && (!isKey || ts.isShorthandPropertyAssignment(node.parent))) {
    names.add(node.text);
  }
  node.forEachChild((child) => collectNames(child, names));
}

/** The part of an import that is used, and `null` if that is something an app does not have. */
function trimImport(
  { importClause, moduleSpecifier }: ts.ImportDeclaration,
  used: Set<string>,
): string | null {
  const bindings = importClause?.namedBindings;
  const from = moduleSpecifier.getText();
  if (bindings && ts.isNamespaceImport(bindings)) {
    return used.has(bindings.name.text) ? `import ${bindings.getText()} from ${from};\n` : "";
  }
  const kept = (bindings && ts.isNamedImports(bindings) ? bindings.elements : [])
    .filter(({ name }) => used.has(name.text) && name.text !== "show")
    .map((element) => element.getText());
  if (!kept.length) return "";
  if (/^"(\.|@?storybook)/.test(from)) return null;
  return `import ${importClause!.isTypeOnly ? "type " : ""}{ ${kept.join(", ")} } from ${from};\n`;
}

function standAlone(file: ts.SourceFile, example: ts.FunctionDeclaration): string | undefined {
  const used = new Set<string>();
  const needed = new Set<ts.Statement>();
  collectNames(example.body!, used);
  // A set's iterator also visits what is added on the way.
  for (const name of used) {
    const statement = file.statements.find((one) => namesOf(one).includes(name));
    if (!statement || statement === example) continue;
    needed.add(statement);
    collectNames(statement, used);
  }
  const imports = file.statements
    .filter(ts.isImportDeclaration)
    .map((one) => trimImport(one, used));
  if (imports.includes(null)) return undefined;
  return [
    imports.join(""),
    ...file.statements.filter((one) => needed.has(one)).map((one) => one.getFullText().trim()),
    `export default function ${example.name!.text}() ${example.body!.getText()}`,
  ]
    .join("\n\n")
    .replace(SHOW, "(values) => console.log(values)");
}

/**
 * Each function at the top of a stories file, as a module of its own with all that it uses. One
 * that leans on the Storybook's helpers is left out. `args` is still to be filled in.
 */
export function examplesOf(text: string): Record<string, string> {
  const file = ts.createSourceFile("stories.tsx", text, ts.ScriptTarget.Latest, true);
  return Object.fromEntries(
    file.statements.filter(ts.isFunctionDeclaration).flatMap((example) => {
      const source = standAlone(file, example);
      return source ? [[example.name!.text, source]] : [];
    }),
  );
}

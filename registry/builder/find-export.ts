import ts from "typescript";
import { packageEntry, readModule, resolveImport } from "./modules";

/** Where something is defined, and what it is called there. */
export interface Definition {
  path: string;
  name: string;
  isType: boolean;
}

/** Follows re-exports from `path` to the file that defines `name`. */
export function findExport(path: string, name: string): Definition | undefined {
  const { statements } = readModule(path);
  const declarations = statements.filter((statement) => declaredExports(statement).includes(name));
  if (declarations.length > 0) return { path, name, isType: declarations.every(declaresType) };

  const wildcards: string[] = [];
  for (const statement of statements.filter(ts.isExportDeclaration)) {
    const from = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const source = from && resolveImport(path, from);
    const clause = statement.exportClause;
    if (!clause) {
      if (source) wildcards.push(source);
    } else if (ts.isNamedExports(clause)) {
      const match = clause.elements.find((element) => element.name.text === name);
      if (!match) continue;
      if (source) return findExport(source, (match.propertyName ?? match.name).text);
      return { path, name, isType: statement.isTypeOnly || match.isTypeOnly };
    }
  }
  return wildcards.map((source) => findExport(source, name)).find(Boolean);
}

/** Finds what the package exports as `name`: the styled part, where there is an unstyled one too. */
export function findPublicExport(name: string): Definition {
  const found = ["formstead", "formstead/server", "formstead/core"]
    .map((entry) => findExport(packageEntry(entry)!, name))
    .find(Boolean);
  if (!found) throw new Error(`No entry point of the package exports ${name}.`);
  return found;
}

/** The entry point that an app imports a definition from, the one with no styles first. */
export function entryPointOf({ path, name }: Omit<Definition, "isType">): string | undefined {
  return ["formstead/core", "formstead/server", "formstead"].find(
    (entry) => findExport(packageEntry(entry)!, name)?.path === path,
  );
}

function declaresType(statement: ts.Statement): boolean {
  return ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
}

function declaredExports(statement: ts.Statement): string[] {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.flatMap(({ name }) => (name ? [name.getText()] : []));
}

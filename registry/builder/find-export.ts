import ts from "typescript";
import { parseModule, resolveRelative } from "./modules";

/** Where something is defined, and what it is called there. */
export interface Definition {
  path: string;
  name: string;
}

/** Follows re-exports from `path` to the file that defines `name`. */
export function findExport(path: string, name: string): Definition | undefined {
  const wildcards: string[] = [];
  for (const statement of parseModule(path).statements) {
    if (declaredExports(statement).includes(name)) return { path, name };
    if (!ts.isExportDeclaration(statement)) continue;

    const from = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const source = from?.startsWith(".") ? resolveRelative(path, from) : undefined;
    const clause = statement.exportClause;
    if (!clause) {
      if (source) wildcards.push(source);
    } else if (ts.isNamedExports(clause)) {
      const match = clause.elements.find((element) => element.name.text === name);
      if (!match) continue;
      return source ? findExport(source, (match.propertyName ?? match.name).text) : { path, name };
    }
  }
  return wildcards.map((source) => findExport(source, name)).find(Boolean);
}

function declaredExports(statement: ts.Statement): string[] {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.flatMap(({ name }) => (name ? [name.getText()] : []));
}

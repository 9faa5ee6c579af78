import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { filesIn, read } from "./pages";

/** A module's exported names, types included. It only parses, which is far quicker than compiling. */
function exportsOf(path: string): string[] {
  const { statements } = ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest);
  return statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      const { exportClause, moduleSpecifier } = statement;
      return exportClause
        ? (exportClause as ts.NamedExports).elements.map(({ name }) => name.text)
        : exportsOf(join(dirname(path), `${(moduleSpecifier as ts.StringLiteral).text}.ts`));
    }
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
    if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement as ts.FunctionDeclaration];
    return declarations.map(({ name }) => (name as ts.Identifier).text);
  });
}

const distinct = (names: string[]) => [...new Set(names)].sort();
const matches = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, name]) => name!);

/** The names that the API page gives under an entry's heading, but for its tables' descriptions. */
function listedUnder(entry: string): string[] {
  const section = read("docs/api.md")
    .split(/^## /m)
    .find((text) => text.startsWith(`\`${entry}\`\n`));
  const names = matches((section ?? "").replace(/^(\|[^|]*)\|[^|]*/gm, "$1"), /`(\w+)`/g);
  return names.filter((name) => name !== manifest.name);
}

/** Each entry point that is a module, with its source. */
const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
  if (typeof target === "string") return [];
  const entry = subpath.replace(".", manifest.name);
  const source = target.default.replace(/^\.\/dist(.*)\.js$/, "src$1.ts");
  const sources = source.includes("*") ? filesIn(dirname(source), /\.ts$/) : [source];
  return sources.map((path) => [entry, path] as const);
});

test.each(entries)("the API page lists exactly what %s exports (%s)", (entry, source) => {
  const included = entry === "formstead" ? listedUnder("formstead/chain") : [];
  const names = distinct([...listedUnder(entry), ...included]);
  expect(names).toEqual(distinct(exportsOf(source)));
});

test("the page of slots lists exactly the slots that are drawn", () => {
  const source = filesIn("src", /\.tsx?$/)
    .map(read)
    .join("\n");
  const drawn = matches(source, /data-slot"?(?:=|: )"([a-z-]+)"/g);
  const tables = matches(read("docs/reference/data-slots.md"), /^(\|.*)/gm).join("\n");
  const listed = distinct(matches(tables, /`([a-z-]+)`/g));

  expect(distinct(drawn).filter((slot) => !listed.includes(slot))).toEqual([]);
  // A few are passed to a function that writes the attribute.
  expect(listed.filter((slot) => !source.includes(`"${slot}"`))).toEqual([]);
});

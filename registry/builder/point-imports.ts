import ts from "typescript";
import { readBindings, writeBindings, type Binding } from "./bindings";
import { findExport, type Definition } from "./find-export";
import { isIndex, moduleSpecifiers, packageEntry, replaceNodes, resolveImport } from "./modules";

/** How a file that is built or copied names what it imports from the rest of our sources. */
export interface Addresses {
  /** The specifier for a source file. */
  ofFile: (path: string) => string;
  /** The specifier for one name. */
  ofDefinition: (definition: Definition) => string;
}

/**
 * Rewrites a module's imports of our own sources. A name that is imported through an entry point or
 * an index is traced to the file that defines it, so that nothing else behind that door is loaded.
 */
export function pointImports(file: ts.SourceFile, addresses: Addresses): string {
  const edits = moduleSpecifiers(file).flatMap((specifier): [ts.Node, string][] => {
    const source = resolveImport(file.fileName, specifier.text);
    if (!source) return [];

    const bindings = readBindings(specifier);
    const isEntryPoint = packageEntry(specifier.text) !== undefined;
    if (!bindings && isEntryPoint) {
      throw new Error(
        `${file.fileName}: import from "${specifier.text}" by name, as in \`import { Form }\`.`,
      );
    }
    if (!bindings) return [[specifier, JSON.stringify(addresses.ofFile(source))]];

    const isDoor = isEntryPoint || isIndex(source);
    const pointed = bindings.map((binding): Binding => {
      const { name, isType, from } = binding;
      const found = isDoor ? findExport(source, name) : { path: source, name, isType };
      if (!found) throw new Error(`${file.fileName}: "${from}" does not export ${name}.`);
      return { ...binding, name: found.name, from: addresses.ofDefinition(found) };
    });
    if (pointed.every(({ from }) => from === specifier.text)) return [];
    const keyword = ts.isImportDeclaration(specifier.parent) ? "import" : "export";
    return [[specifier.parent, writeBindings(keyword, pointed)]];
  });
  return replaceNodes(file, edits);
}

import { entryPointOf, type Definition } from "./find-export";
import { moduleSpecifiers, parseModule, readModule, relativeSpecifier } from "./modules";
import { pointImports, type Addresses } from "./point-imports";
import { isUiFile, targetOf } from "./targets";

/** `full` copies stand alone. `ui` copies hold the looks, and import behaviour from the package. */
export type Route = "full" | "ui";

/** A file as the shadcn CLI will write it into an app. */
export interface CopiedFile {
  path: string;
  target: string;
  content: string;
  /** The source files that it imports. */
  imports: string[];
}

/** Addresses for a copy at `target`. Each source file that it asks for is added to `imports`. */
export function addressesFrom(target: string, route: Route, imports: string[]): Addresses {
  const isCopied = (path: string): boolean => route === "full" || isUiFile(path);

  function ofFile(path: string): string {
    if (!isCopied(path)) {
      throw new Error(`${target} imports all of ${path}. Import names from "formstead/core".`);
    }
    imports.push(path);
    return relativeSpecifier(target, targetOf(path));
  }

  function ofDefinition(definition: Definition): string {
    if (isCopied(definition.path)) return ofFile(definition.path);
    const entryPoint = entryPointOf(definition);
    if (entryPoint) return entryPoint;
    throw new Error(`${target} imports ${definition.name}, which the package does not export.`);
  }

  return { ofFile, ofDefinition };
}

/** Reads a file and points its imports at where the other files will land. */
export function copyFile(path: string, route: Route): CopiedFile {
  const target = targetOf(path);
  const imports: string[] = [];
  const content = pointImports(readModule(path), addressesFrom(target, route, imports));
  return { path, target, content, imports };
}

/** The names of the packages that a copy imports. */
export function packagesOf({ target, content }: CopiedFile): string[] {
  return moduleSpecifiers(parseModule(target, content))
    .map(({ text }) => text)
    .filter((specifier) => !/^(\.|@\/)/.test(specifier))
    .map((specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"));
}

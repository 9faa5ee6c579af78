import { readFileSync } from "node:fs";
import type ts from "typescript";
import { inlinePackageImports } from "./inline-package-imports";
import {
  moduleSpecifiers,
  parseModule,
  relativeSpecifier,
  replaceNodes,
  resolveRelative,
} from "./modules";

const HOME = "@components/formstead/";

/** Where each folder lands. Ours have a home of their own, so that no file of the app's is hit. */
const TARGETS = [
  ["src/", HOME],
  ["registry/home/", HOME],
  ["registry/blocks/", `${HOME}blocks/`],
  ["registry/ui/", "@ui/"],
] as const;

/** A source file as the shadcn CLI will write it into an app, and what it needs there. */
export interface CopiedFile {
  path: string;
  target: string;
  content: string;
  /** The source files that it imports. */
  imports: string[];
  /** The bare specifiers that it imports. */
  packages: string[];
}

function targetOf(path: string): string {
  const match = TARGETS.find(([folder]) => path.startsWith(folder));
  if (!match) {
    const folders = TARGETS.map(([folder]) => folder).join(", ");
    throw new Error(`${path} cannot be part of an item. Move it into one of: ${folders}.`);
  }
  return match[1] + path.slice(match[0].length);
}

function specifierInApp(importer: string, imported: string): string {
  if (importer.startsWith(HOME)) return relativeSpecifier(importer, imported);
  // The app decides how its ui folder lies to ours; the CLI turns "@/components" into its alias.
  return imported.replace("@", "@/").replace(/\.tsx?$/, "");
}

/** Reads a file and points its imports at where the other files will land. */
export function copyFile(path: string): CopiedFile {
  const target = targetOf(path);
  const file = parseModule(path, inlinePackageImports(path, readFileSync(path, "utf8")));
  const imports: string[] = [];
  const packages: string[] = [];
  const edits: [ts.Node, string][] = [];
  for (const specifier of moduleSpecifiers(file)) {
    if (specifier.text.startsWith(".")) {
      const imported = resolveRelative(path, specifier.text);
      imports.push(imported);
      edits.push([specifier, JSON.stringify(specifierInApp(target, targetOf(imported)))]);
    } else {
      packages.push(specifier.text);
    }
  }
  return { path, target, content: replaceNodes(file, edits), imports, packages };
}

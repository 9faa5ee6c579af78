import { posix } from "node:path";
import { writeBindings, type Binding } from "./bindings";
import { addressesFrom, type CopiedFile, type Route } from "./copy-file";
import type { Definition } from "./find-export";
import { readModule, withoutExtension } from "./modules";
import { pointImports } from "./point-imports";
import { HOME, targetOf } from "./targets";

// The app decides how its ui folder lies to ours; the CLI turns "@/components" into its alias.
const throughAlias = (target: string): string => withoutExtension(target.replace("@", "@/"));

/**
 * A source file as it is written into the app's own ui folder. An alias such as "#components/*" may
 * reach only .tsx files, so what it needs from .ts files comes by way of a second, generated file.
 */
export function appUiFiles(path: string, route: Route): CopiedFile[] {
  const name = posix.basename(path);
  const helpersTarget = `${HOME}lib/${withoutExtension(name)}-helpers.tsx`;
  const imports: string[] = [];
  const helpers = new Map<string, Binding>();
  const fromHome = addressesFrom(helpersTarget, route, imports);

  function ofFile(imported: string): string {
    fromHome.ofFile(imported);
    return throughAlias(targetOf(imported));
  }

  function ofDefinition(definition: Definition): string {
    const from = fromHome.ofDefinition(definition);
    if (!from.startsWith(".")) return from;
    if (definition.path.endsWith(".tsx")) return ofFile(definition.path);
    helpers.set(definition.name, { ...definition, alias: definition.name, from });
    return throughAlias(helpersTarget);
  }

  const content = pointImports(readModule(path), { ofFile, ofDefinition });
  const helpersFile: CopiedFile = {
    path: `generated/${posix.basename(helpersTarget)}`,
    target: helpersTarget,
    content: `${writeBindings("export", [...helpers.values()])}\n`,
    imports: [],
  };
  const file: CopiedFile = {
    path: `generated/ui/${name}`,
    target: `@ui/${name}`,
    content,
    imports,
  };
  return helpers.size > 0 ? [file, helpersFile] : [file];
}

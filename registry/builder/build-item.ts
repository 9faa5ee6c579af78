import type { RegistryItem } from "shadcn/schema";
import manifest from "../../package.json" with { type: "json" };
import type { Item } from "../item";
import { appUiFiles } from "./app-ui-file";
import { copyFile, packagesOf, type CopiedFile, type Route } from "./copy-file";
import { findPublicExport } from "./find-export";
import { modulesAt } from "./modules";
import { fullCopy, releasedFiles } from "./released-files";
import { isUiFile } from "./targets";

const KNOWN_PACKAGES = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
// Every shadcn app has these.
const ALREADY_THERE = ["react", "react-dom"];
// The app has installed the package itself, which is not on npm, but npm leaves out an optional peer.
const PEERS_OF_THE_CORE = ["react-hook-form", "zod"];

const copies = new Map<string, CopiedFile>();

function copyOnce(path: string, route: Route): CopiedFile {
  const key = `${route} ${path}`;
  const copy = copies.get(key) ?? (route === "full" ? fullCopy(path) : copyFile(path, route));
  copies.set(key, copy);
  return copy;
}

function sourcesOf(entry: string): string[] {
  return /[./]/.test(entry) ? modulesAt(entry) : [findPublicExport(entry).path];
}

function filesOf({ name, entries, replaces }: Item, route: Route): CopiedFile[] {
  const roots = [
    ...(replaces ? appUiFiles(replaces, route) : []),
    ...entries
      .flatMap(sourcesOf)
      .filter((path) => route === "full" || isUiFile(path))
      .map((path) => copyOnce(path, route)),
    ...(route === "full" ? releasedFiles(name) : []),
  ];
  const files = new Map(roots.map((file) => [file.target, file]));
  // A map's iterator also visits what is added on the way.
  for (const { imports } of files.values()) {
    for (const file of imports.map((path) => copyOnce(path, route))) files.set(file.target, file);
  }
  return [...files.values()];
}

/**
 * The packages that the CLI installs for a file. They are named without a version: the CLI then
 * skips any that the app has, where it would install the newest of a range over the app's own.
 */
export function dependenciesOf(file: CopiedFile): string[] {
  return packagesOf(file).flatMap((name) => {
    if (name === manifest.name) return PEERS_OF_THE_CORE;
    if (ALREADY_THERE.includes(name)) return [];
    if (KNOWN_PACKAGES.includes(name)) return [name];
    throw new Error(
      `${file.path} imports "${name}", which is no dependency or peer in package.json.`,
    );
  });
}

/** An item with every file that it imports, so that it needs no other item and no host. */
export function buildItem(item: Item, route: Route): RegistryItem {
  const { name, title, description, entries } = item;
  const files = filesOf(item, route);
  const dependencies = [...new Set(files.flatMap(dependenciesOf))].sort();
  const typePackages = dependencies
    .map((name) => `@types/${name}`)
    .filter((name) => name in manifest.devDependencies);
  const isBlock = entries.some((entry) => entry.startsWith("registry/blocks/"));
  return {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name,
    type: isBlock ? "registry:block" : "registry:component",
    title,
    description,
    ...(files.length === 0 && {
      docs: `${title} has no markup to copy. Import it from the formstead package.`,
    }),
    dependencies,
    ...(typePackages.length > 0 && { devDependencies: typePackages }),
    files: files.map(({ path, target, content }) => ({
      path,
      type: "registry:component",
      target,
      content,
    })),
  };
}

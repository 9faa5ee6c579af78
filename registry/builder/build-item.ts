import { readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { RegistryItem } from "shadcn/schema";
import manifest from "../../package.json" with { type: "json" };
import type { Item } from "../item";
import { copyFile, type CopiedFile } from "./copy-file";

const RANGES: Record<string, string> = { ...manifest.dependencies, ...manifest.peerDependencies };
// Every shadcn app has these, and asking for them could change its version of React.
const ALREADY_THERE = ["react", "react-dom"];

function filesAt(entry: string): string[] {
  if (statSync(entry).isFile()) return [entry];
  return readdirSync(entry)
    .map((name) => posix.join(entry, name))
    .filter((path) => /\.tsx?$/.test(path) || statSync(path).isDirectory())
    .flatMap(filesAt);
}

function dependenciesOf({ path, packages }: CopiedFile): string[] {
  return packages.flatMap((specifier) => {
    const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
    if (ALREADY_THERE.includes(name)) return [];
    if (Object.hasOwn(RANGES, name)) return [`${name}@${RANGES[name]}`];
    throw new Error(`${path} imports "${name}", which is no dependency or peer in package.json.`);
  });
}

/** An item with every file that it imports, so that it needs no other item and no host. */
export function buildItem(
  { name, title, description, entries }: Item,
  read: (path: string) => CopiedFile = copyFile,
): RegistryItem {
  const paths = new Set(entries.flatMap(filesAt));
  const files: CopiedFile[] = [];
  // A set's iterator also visits what is added on the way.
  for (const path of paths) {
    const file = read(path);
    files.push(file);
    for (const imported of file.imports) paths.add(imported);
  }
  const isBlock = entries.some((entry) => entry.startsWith("registry/blocks/"));
  return {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name,
    type: isBlock ? "registry:block" : "registry:component",
    title,
    description,
    dependencies: [...new Set(files.flatMap(dependenciesOf))].sort(),
    files: files.map(({ path, target, content }) => ({
      path,
      type: "registry:component",
      target,
      content,
    })),
  };
}

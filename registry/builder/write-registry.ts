import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { RegistryItem } from "shadcn/schema";
import type { Item } from "../item";
import { buildItem } from "./build-item";
import type { Route } from "./copy-file";

const LISTS = "registry/items";

async function listItems(): Promise<Item[]> {
  const items = new Map<string, Item>();
  for (const list of readdirSync(LISTS).filter((name) => name.endsWith(".ts"))) {
    const module = (await import(pathToFileURL(join(LISTS, list)).href)) as { items: Item[] };
    for (const item of module.items) {
      // The index is r/registry.json, so no item can have that name.
      if (items.has(item.name) || item.name === "registry") {
        throw new Error(`${LISTS}/${list}: the name "${item.name}" is taken.`);
      }
      items.set(item.name, item);
    }
  }
  return [...items.values()].sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** Builds every item of every list in registry/items/. */
export async function buildRegistry(route: Route): Promise<RegistryItem[]> {
  return (await listItems()).map((item) => buildItem(item, route));
}

/** Writes `<item>.json` for each item, and their index `registry.json`, into a folder. */
function writeItems(folder: string, items: RegistryItem[], homepage: string): void {
  const write = (name: string, json: object): void =>
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(json, null, 2)}\n`);

  mkdirSync(folder, { recursive: true });
  for (const item of items) write(item.name, item);
  write("registry", {
    $schema: "https://ui.shadcn.com/schema/registry.json",
    name: "formstead",
    homepage,
    items: items.map(({ $schema, files, ...item }) => ({
      ...item,
      files: files?.map(({ content, ...file }) => file),
    })),
  });
}

/** Writes the full registry into a folder, and the `ui` registry into its ui/. */
export async function writeRegistry(outDir: string): Promise<void> {
  rmSync(outDir, { recursive: true, force: true });
  // The home page is the Storybook that the folder is served from, wherever that is.
  writeItems(outDir, await buildRegistry("full"), "../");
  writeItems(join(outDir, "ui"), await buildRegistry("ui"), "../../");
}

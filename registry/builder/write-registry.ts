import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { RegistryItem } from "shadcn/schema";
import type { Item } from "../item";
import { buildItem } from "./build-item";
import { copyFile, type CopiedFile } from "./copy-file";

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
export async function buildRegistry(): Promise<RegistryItem[]> {
  const copies = new Map<string, CopiedFile>();
  function copyOnce(path: string): CopiedFile {
    const copy = copies.get(path) ?? copyFile(path);
    copies.set(path, copy);
    return copy;
  }
  return (await listItems()).map((item) => buildItem(item, copyOnce));
}

/** Writes `<item>.json` for each item, and their index `registry.json`, into a folder. */
export async function writeRegistry(outDir: string): Promise<void> {
  const items = await buildRegistry();
  const write = (name: string, json: object): void =>
    writeFileSync(join(outDir, `${name}.json`), `${JSON.stringify(json, null, 2)}\n`);

  rmSync(outDir, { recursive: true, force: true });
  mkdirSync(outDir, { recursive: true });
  for (const item of items) write(item.name, item);
  write("registry", {
    $schema: "https://ui.shadcn.com/schema/registry.json",
    name: "formstead",
    // The Storybook that this folder is served from, wherever that is.
    homepage: "../",
    items: items.map(({ $schema, files, ...item }) => ({
      ...item,
      files: files?.map(({ content, ...file }) => file),
    })),
  });
}

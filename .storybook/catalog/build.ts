import { buildRegistry } from "../../registry/builder/write-registry";
import { exportsOf } from "./library";
import { describe } from "./props";
import type { Catalog } from "./types";

/** Reads the JSDoc of the package and the blocks, and finds each export's registry items. */
export async function buildCatalog(): Promise<Catalog> {
  const registry = await buildRegistry("full");
  const files = registry.flatMap((item) =>
    item.files!.map((file, position) => ({ ...file, position, item })),
  );
  const blockFiles = files
    .map(({ path }) => path)
    .filter((path) => /^registry\/blocks\/.+\/.+\.tsx$/.test(path));
  const catalog: Catalog = {};

  for (const found of exportsOf(["src/index.ts", "src/server/index.ts", ...new Set(blockFiles)])) {
    const block = /^registry\/blocks\/([^/]+)/.exec(found.file)?.[1];
    const copies = files
      .filter(
        ({ path, item }) =>
          path === found.file && (block ? item.name === block : item.type !== "registry:block"),
      )
      .map((copy) => ({ ...copy, rank: rankOf(copy.item.name, copy.position, found.file) }))
      .sort((a, b) => a.rank - b.rank || a.item.files!.length - b.item.files!.length);
    catalog[block ? `${block}/${found.name}` : found.name] = {
      ...describe(found),
      items: copies.map(({ item }) => item.name),
      copyPath: copies[0]?.target?.replace(/^@(.*)\.tsx?$/, "@/$1") ?? "",
    };
  }
  return catalog;
}

/** An item's first file is what it is for. The chain and the form layer are items of many parts. */
function rankOf(item: string, position: number, file: string): number {
  if (position === 0) return 0;
  const isLayer = item === "form" || (item === "zod-form" && !file.startsWith("src/ui/fields/"));
  return isLayer ? 1 : 2;
}

import { entryPointOf } from "../../registry/builder/find-export";
import { modulesAt } from "../../registry/builder/modules";
import { buildRegistry } from "../../registry/builder/write-registry";
import { blockOf, copiesOf } from "./copies";
import { exportsOf } from "./library";
import { describe } from "./props";
import type { Catalog } from "./types";

/** Reads the JSDoc of the package and the blocks, and finds each export's registry items. */
export async function buildCatalog(): Promise<Catalog> {
  const ui = await buildRegistry("ui");
  const full = await buildRegistry("full");
  const blockFiles = modulesAt("registry/blocks").filter((path) =>
    /^registry\/blocks\/.+\/.+\.tsx$/.test(path),
  );
  const catalog: Catalog = {};

  for (const found of exportsOf(["src/index.ts", "src/server/index.ts", ...blockFiles])) {
    const block = blockOf(found.file);
    catalog[block ? `${block}/${found.name}` : found.name] = {
      ...describe(found),
      entryPoint: entryPointOf({ path: found.file, name: found.name }) ?? "formstead",
      copies: { ui: copiesOf(found, ui, "ui"), full: copiesOf(found, full, "full") },
    };
  }
  return catalog;
}

import type { RegistryItem } from "shadcn/schema";
import { findExport } from "../../registry/builder/find-export";
import { withoutExtension } from "../../registry/builder/modules";
import { releasedTargetsOf } from "../../registry/builder/released-files";
import { targetOf } from "../../registry/builder/targets";
import type { Export } from "./library";
import type { Copy, Route } from "./types";

const CHAIN = "src/ui/form.tsx";

/** The block whose folder holds a file. */
export function blockOf(file: string): string | undefined {
  return /^registry\/blocks\/([^/]+)/.exec(file)?.[1];
}

/** The copied files that may export a name, the one that reads best in an import first. */
function targetsOf({ name, file }: Export, route: Route): string[] {
  if (blockOf(file)) return [targetOf(file)];
  if (findExport(CHAIN, name)) return ["@ui/form.tsx", targetOf(CHAIN)];
  return [...(route === "full" ? releasedTargetsOf(name) : []), targetOf(file)];
}

/** An item's first file is what it is for. The chain and the form layer are items of many parts. */
function rankOf({ name, files }: RegistryItem, file: string): number {
  if (files![0]!.path === file) return 0;
  if (name === "form") return 1;
  return name === "zod-form" && !file.startsWith("src/ui/fields/") ? 2 : 3;
}

function importPath(target: string): string {
  return withoutExtension(target.replace(/^@ui/, "@components/ui").replace("@", "@/"));
}

/** The items of a registry that carry an export, its own first. */
export function copiesOf(found: Export, registry: RegistryItem[], route: Route): Copy[] {
  const block = blockOf(found.file);
  const targets = targetsOf(found, route);
  return registry
    .filter(({ name, type }) => (block ? name === block : type !== "registry:block"))
    .flatMap((item) => {
      const target = targets.find((one) => item.files!.some((file) => file.target === one));
      return target ? [{ item, target, rank: rankOf(item, found.file) }] : [];
    })
    .sort((a, b) => a.rank - b.rank || a.item.files!.length - b.item.files!.length)
    .map(({ item, target }) => ({ item: item.name, from: importPath(target) }));
}

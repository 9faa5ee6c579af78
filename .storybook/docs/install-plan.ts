import type { Catalog } from "../catalog/types";

export interface InstallPlan {
  /** The fewest registry items that carry everything. */
  items: string[];
  /** The imports that take the place of those from the package. */
  imports: string;
}

/** The names that a source imports from the package, as written: `FormRoot`, `type Strings`. */
export function importedNames(source: string): string[] {
  return [...source.matchAll(/import \{([^}]*)\} from "formstead(?:\/server)?"/g)]
    .flatMap(([, list]) => list!.split(","))
    .map((name) => name.trim())
    .filter(Boolean);
}

/** What to add with the shadcn CLI to have these names, and where they then come from. */
export function installPlan(catalog: Catalog, names: string[]): InstallPlan {
  const docs = names.map((name) => ({ name, ...catalog[name.replace(/^type /, "")]! }));
  const items: string[] = [];
  // The rarest first, because their items may bring the common ones along.
  for (const doc of [...docs].sort((a, b) => a.items.length - b.items.length)) {
    if (!doc.items.some((item) => items.includes(item))) items.push(doc.items[0]!);
  }
  const imports = [...new Set(docs.map(({ copyPath }) => copyPath))].sort().map((path) => {
    const here = docs
      .filter(({ copyPath }) => copyPath === path)
      .map(({ name }) => name.split("/").pop());
    return `import { ${here.join(", ")} } from "${path}";`;
  });
  return { items, imports: imports.join("\n") };
}

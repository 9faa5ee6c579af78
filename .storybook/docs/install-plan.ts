import type { Catalog, Copy, Route } from "../catalog/types";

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
export function installPlan(catalog: Catalog, names: string[], route: Route): InstallPlan {
  const wanted = names.map((name) => {
    const { copies, entryPoint } = catalog[name.replace(/^type /, "")]!;
    return { name: name.split("/").pop()!, copies: copies[route], entryPoint };
  });
  const items: string[] = [];
  const isAdded = ({ item }: Copy): boolean => items.includes(item);
  // The rarest first, because their items may bring the common ones along.
  for (const { copies } of [...wanted].sort((a, b) => a.copies.length - b.copies.length)) {
    if (copies[0] && !copies.some(isAdded)) items.push(copies[0].item);
  }
  const sources = wanted.map(({ copies, entryPoint }) => copies.find(isAdded)?.from ?? entryPoint);
  const imports = [...new Set(sources)].sort().map((source) => {
    const here = wanted.filter((_, index) => sources[index] === source).map(({ name }) => name);
    return `import { ${here.join(", ")} } from "${source}";`;
  });
  return { items, imports: imports.join("\n") };
}

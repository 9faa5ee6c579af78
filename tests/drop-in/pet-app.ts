import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { itemPaths, shadcnAdd, shadcnAppFiles } from "../registry/shadcn-app";
import type { App } from "../support/app";
import { pageHtml } from "../support/open-app";
import type { Setup } from "./setups";

const SOURCE = join(import.meta.dirname, "app");
const FORM = "src/components/ui/form.tsx";
const LAYOUT = { prefix: "@", components: "components", ui: "components/ui", lib: "lib" };

export const read = (app: App, path: string): string =>
  readFileSync(join(app.folder, path), "utf8");

function ownSources(setup: Setup, prefix: string): Record<string, string> {
  const prefixed = (classes: string) => classes.split(" ").map(setup.withPrefix).join(" ");
  const paths = readdirSync(SOURCE, { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    paths
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => {
        const text = readFileSync(join(SOURCE, path), "utf8");
        const classes = /(?<=className="|cn\(\s*")[^"]+/g;
        return [`src/${path}`, prefix ? text.replace(classes, prefixed) : text];
      }),
  );
}

/** Writes the app afresh and adds `form` with the real CLI. Returns form.tsx before and after. */
export async function addForm(app: App, setup: Setup, prefix = "") {
  rmSync(join(app.folder, "src"), { recursive: true, force: true });
  const base = shadcnAppFiles({ ...LAYOUT, rsc: false });
  const config = base["components.json"] as { tailwind: object };
  const tailwind = { ...config.tailwind, config: setup.tailwindConfig, prefix };
  app.write({
    ...base,
    "components.json": { ...config, tailwind },
    "index.html": pageHtml("/src/main.tsx"),
    "src/css.d.ts": 'declare module "*.css";',
    ...setup.styles(prefix),
    ...ownSources(setup, prefix),
  });
  const before = read(app, FORM);
  await shadcnAdd(app, ...(await itemPaths("form")));
  return { before, after: read(app, FORM) };
}

/** Gives the app one copy of its form for each text of form.tsx, to be opened as `?name`. */
export function writeVariants(app: App, forms: Record<string, string>): void {
  const names = Object.keys(forms);
  for (const name of names) {
    app.write({
      [`src/components/ui/${name}.tsx`]: forms[name]!,
      [`src/${name}.tsx`]: read(app, "src/pet-form.tsx").replace('/ui/form"', `/ui/${name}"`),
    });
  }
  app.write({
    "src/variants.ts": `import type { ComponentType } from "react";
      ${names.map((name) => `import { PetForm as ${name} } from "./${name}";`).join("\n")}
      export const variants: Record<string, ComponentType> = { ${names.join(", ")} };`,
  });
}

/** Replaces each text, which must be there, by another. */
export function edit(source: string, ...changes: [from: string | RegExp, to: string][]): string {
  return changes.reduce((text, [from, to]) => {
    const changed = text.replace(from, to);
    if (changed === text) throw new Error(`Nothing matches ${from}`);
    return changed;
  }, source);
}

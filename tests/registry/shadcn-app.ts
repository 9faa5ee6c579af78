import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { APP_COMPILER_OPTIONS, type App } from "../support/app";
import { builtPackage } from "../support/built-package";
import { bin } from "../support/run";
import { shadcnTheme } from "../support/shadcn-theme";

interface Layout {
  /** What stands for src/ in imports, such as "@". */
  prefix: string;
  /** Folders under src/. */
  components: string;
  ui: string;
  lib: string;
  rsc: boolean;
  registries?: Record<string, string>;
  /** What comes before each Tailwind class, such as "tw". */
  classPrefix?: string;
}

/** Where `shadcn init` puts things unless it is told otherwise. */
export const USUAL_LAYOUT: Layout = {
  prefix: "@",
  components: "components",
  ui: "components/ui",
  lib: "lib",
  rsc: false,
};

/** What `shadcn init` leaves behind, with a button and utils of the app's own. */
export function shadcnAppFiles(layout: Layout): Record<string, string | object> {
  const { prefix, components, ui, lib, rsc, registries, classPrefix = "" } = layout;
  const tailwind = `@import "tailwindcss" source(".")${classPrefix && ` prefix(${classPrefix})`};`;
  return {
    "components.json": {
      style: "new-york",
      rsc,
      tsx: true,
      // With no base colour, the CLI fetches nothing from shadcn's site.
      tailwind: {
        config: "",
        css: "src/app.css",
        baseColor: "",
        cssVariables: true,
        prefix: classPrefix,
      },
      aliases: {
        components: `${prefix}/${components}`,
        ui: `${prefix}/${ui}`,
        lib: `${prefix}/${lib}`,
        utils: `${prefix}/${lib}/utils`,
        hooks: `${prefix}/hooks`,
      },
      registries,
    },
    "tsconfig.json": {
      compilerOptions: { ...APP_COMPILER_OPTIONS, paths: { [`${prefix}/*`]: ["./src/*"] } },
      include: ["src"],
    },
    "src/app.css": `${tailwind} ${shadcnTheme.variables} ${shadcnTheme.mapping}`,
    [`src/${ui}/button.tsx`]: "export const Button = () => <button>Mine</button>;\n",
    [`src/${lib}/utils.ts`]: 'export const cn = (...names: string[]) => names.join(" ");\n',
  };
}

/** Runs the real CLI, which may overwrite: then only identical content leaves a file as it was. */
export function shadcnAdd(app: App, ...items: string[]): Promise<string> {
  return app.run(bin("shadcn"), "add", "--yes", "--overwrite", ...items);
}

/** The paths of the full registry's items: those named, or else all. */
export async function itemPaths(...names: string[]): Promise<string[]> {
  return itemsIn(join(await builtPackage(), "r"), ...names);
}

/** The paths of the items in a folder: those named, or else all. */
export function itemsIn(folder: string, ...names: string[]): string[] {
  const files = names.length > 0 ? names.map((name) => `${name}.json`) : readdirSync(folder);
  return files
    .filter((file) => file !== "registry.json" && file !== "ui")
    .map((file) => join(folder, file));
}

/** The text of every file under the app's src/, by path. */
export function sourcesOf(app: App): Record<string, string> {
  const src = join(app.folder, "src");
  return Object.fromEntries(
    readdirSync(src, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(src, path)).isFile())
      .map((path) => [path, readFileSync(join(src, path), "utf8")]),
  );
}

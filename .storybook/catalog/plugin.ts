import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import type { Plugin } from "vite";

const ID = "virtual:catalog";

/** In a process of its own: the compiler would stall the server for seconds as the page connects. */
async function readCatalog(): Promise<string> {
  const args = ["--import", "tsx", ".storybook/catalog/print.ts"];
  return (await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 26 })).stdout;
}

/** Serves the catalog, read once at the start, and gives each example function its `source`. */
export function catalogPlugin(): Plugin {
  // Story tests draw no docs pages.
  const hasDocs = !process.env.VITEST;
  let catalog: Promise<string> | undefined;

  return {
    name: "formstead:catalog",
    buildStart() {
      if (hasDocs) catalog ??= readCatalog();
    },
    resolveId: { filter: { id: /^virtual:catalog$/ }, handler: () => `\0${ID}` },
    load: {
      filter: { id: /virtual:catalog$/ },
      handler: async () => `export default ${(await catalog) ?? "{}"};`,
    },
    transform: {
      filter: { id: /\.stories\.tsx$/ },
      async handler(code, id) {
        if (!hasDocs) return undefined;
        const { examplesOf } = await import("./examples.ts");
        const notes = Object.entries(examplesOf(readFileSync(id, "utf8"))).map(
          ([name, source]) => `${name}.source = ${JSON.stringify(source)};`,
        );
        return { code: [code, ...notes].join("\n"), map: null };
      },
    },
  };
}

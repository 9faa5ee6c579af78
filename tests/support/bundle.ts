import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./run";

export interface Bundle {
  /** Bytes, minified and gzipped at level 9. */
  gzip: number;
  /** The packages that are in the bundle or that it still imports, sorted. */
  packages: string[];
}

const packageOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/**
 * Bundles a module for production as an app would. `code` imports "formstead", which is the
 * sources, or the installed package when `from` is an app. `external` packages are not counted.
 */
export async function bundle(code: string, external: string[] = [], from = root): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: code, loader: "tsx", resolveDir: from },
    absWorkingDir: from,
    ...(from === root && { tsconfig: "tsconfig.json" }),
    bundle: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
    external,
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const specifiers = Object.values(metafile.outputs).flatMap(({ inputs, imports }) => [
    ...Object.keys(inputs).flatMap((path) => path.split("node_modules/").slice(1).slice(-1)),
    ...imports.map(({ path }) => path),
  ]);
  return {
    gzip: gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 }).length,
    packages: [...new Set(specifiers.map(packageOf))].sort(),
  };
}

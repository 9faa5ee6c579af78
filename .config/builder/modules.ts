import { build, type Options } from "tsup";
import { distSource } from "./dist-source";

const keepImports: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "keep-imports",
  setup(build) {
    build.onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
      contents: distSource(path),
      loader: "default",
    }));
    build.onResolve({ filter: /./ }, ({ path, kind }) => {
      if (kind === "entry-point") return undefined;
      return { path: path.startsWith(".") ? `${path}.js` : path, external: true };
    });
  },
};

/**
 * Writes one .js file per source file: "use client" stays where it is written, and bundlers can
 * drop whole files.
 */
export function writeModules(outDir: string): Promise<void> {
  return build({
    entry: ["src/**/*.{ts,tsx}", "!src/**/*.d.ts"],
    outDir,
    format: "esm",
    target: "es2022",
    platform: "neutral",
    splitting: false,
    removeNodeProtocol: false,
    clean: true,
    silent: true,
    esbuildOptions(options) {
      options.outbase = "src";
    },
    esbuildPlugins: [keepImports],
  });
}

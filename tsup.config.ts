import { defineConfig } from "tsup";

// One output file per source file: "use client" stays where it is written, and bundlers can drop
// whole files. `npm run build` runs this, then adds the types, the CSS and the registry.
export default defineConfig({
  entry: ["src/**/*.{ts,tsx}", "!src/**/*.d.ts"],
  format: "esm",
  target: "es2022",
  platform: "neutral",
  splitting: false,
  removeNodeProtocol: false,
  clean: true,
  esbuildOptions(options) {
    options.outbase = "src";
  },
  esbuildPlugins: [
    {
      name: "keep-imports",
      setup(build) {
        build.onResolve({ filter: /./ }, ({ path, kind }) => {
          if (kind === "entry-point") return undefined;
          return { path: path.startsWith(".") ? `${path}.js` : path, external: true };
        });
      },
    },
  ],
});

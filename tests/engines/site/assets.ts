import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "esbuild";

export interface Assets {
  /** The pages' scripts and styles, by path. */
  files: Record<string, string>;
  /** An expression that gives a page its `probe`. */
  probe: string;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function bundle(entry: string, options: BuildOptions) {
  const { outputFiles } = await build({
    entryPoints: [here(entry)],
    tsconfig: here("../../../tsconfig.json"),
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    bundle: true,
    minifyWhitespace: true,
    minifySyntax: true,
    outdir: "/",
    logLevel: "error",
    ...options,
    write: false,
  });
  return outputFiles;
}

export async function buildAssets(): Promise<Assets> {
  const [scripts, [probe]] = await Promise.all([
    bundle("client.tsx", { format: "esm", splitting: true }),
    bundle("../probe.ts", { format: "iife", globalName: "probe" }),
  ]);
  const styles = execFileSync(
    process.execPath,
    [here("../../../node_modules/@tailwindcss/cli/dist/index.mjs"), "--input", here("site.css")],
    { encoding: "utf8", stdio: "pipe" },
  );
  return {
    files: {
      ...Object.fromEntries(scripts.map(({ path, text }) => [path, text])),
      "/site.css": styles,
    },
    probe: `(() => { ${probe!.text}; window.probe = probe; })()`,
  };
}

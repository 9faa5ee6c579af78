import { build, type BuildOptions } from "esbuild";
import { root } from "../support/run";

/** Bundles `code`, which imports from this folder and from the sources, as a production build. */
export async function buildScript(code: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: code, loader: "tsx", resolveDir: `${root}tests/bench` },
    absWorkingDir: root,
    tsconfig: "tsconfig.json",
    bundle: true,
    minify: true,
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

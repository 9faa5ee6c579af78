import { transformAsync } from "@babel/core";
import compiler from "babel-plugin-react-compiler";
import type { Plugin } from "vite";

/** Runs React Compiler on the files under `folder`, and notes in `memoised` those that it changed. */
export function reactCompiler(folder: string, memoised: string[] = []): Plugin {
  return {
    name: "react-compiler",
    enforce: "pre",
    async transform(source, filename) {
      if (!filename.startsWith(folder) || !/\.tsx?$/.test(filename)) return;
      const result = await transformAsync(source, {
        filename,
        configFile: false,
        parserOpts: { plugins: filename.endsWith("x") ? ["typescript", "jsx"] : ["typescript"] },
        plugins: [compiler],
      });
      if (result?.code?.includes("react/compiler-runtime")) memoised.push(filename);
      return result?.code;
    },
  };
}

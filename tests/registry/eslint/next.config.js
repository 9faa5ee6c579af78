// The two presets that create-next-app turns on.
import Module, { createRequire } from "node:module";

// They load a parser for .js files from Next itself, which is too large to install for a parser
// that no copy would use.
const resolve = Module._resolveFilename;
Module._resolveFilename = (name, ...rest) =>
  resolve(name.startsWith("next/") ? "@typescript-eslint/parser" : name, ...rest);

const require = createRequire(import.meta.url);

export default [
  ...require("eslint-config-next/core-web-vitals"),
  ...require("eslint-config-next/typescript"),
];

import { readdirSync, readFileSync } from "node:fs";
import manifest from "../package.json" with { type: "json" };

const PACKAGES = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
// Vitest and Storybook prepare their own packages.
const TOOLS = /^(vitest|@?storybook)\b/;
// Compilers add these imports, so no source has them.
const ADDED_BY_COMPILERS = ["react/compiler-runtime", "react/jsx-dev-runtime"];

const FILES_FOR_THE_BROWSER = {
  src: /\.tsx?$/,
  stories: /\.tsx?$/,
  tests: /\.browser\.test\.tsx?$|browser-setup\.ts$|support.(axe|hydrate)\.tsx?$/,
};

/**
 * Each import of a package in package.json by a file that runs in the browser. Vite reloads the
 * page, and so fails the running test, when it meets a dependency late.
 */
export function browserDependencies(): string[] {
  const specifiers = Object.entries(FILES_FOR_THE_BROWSER)
    .flatMap(([folder, pattern]) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((path) => pattern.test(path))
        .map((path) => readFileSync(`${folder}/${path}`, "utf8")),
    )
    .flatMap((text) => [...text.matchAll(/^import (?!type )[^;"]*"([^".]+)";/gm)])
    .map(([, specifier]) => specifier!)
    .filter((specifier) => PACKAGES.some((name) => `${specifier}/`.startsWith(`${name}/`)))
    .filter((specifier) => !TOOLS.test(specifier));
  return [...new Set([...specifiers, ...ADDED_BY_COMPILERS])].sort();
}

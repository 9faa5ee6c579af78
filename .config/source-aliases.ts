import { fileURLToPath } from "node:url";
import type { Alias } from "vite";
import tsconfig from "../tsconfig.json" with { type: "json" };

/** Each entry point of the package and its source file, in which `$1` stands for a wildcard. */
export const sourceEntries: { pattern: RegExp; source: string }[] = Object.entries(
  tsconfig.compilerOptions.paths,
).map(([specifier, [source]]) => ({
  pattern: new RegExp(`^${specifier.replace("*", "(.+)")}$`),
  source: source!.replace("./", "").replace("*", "$1"),
}));

/** Lets tests, stories and blocks import "formstead" as an app does, with no build. */
export const sourceAliases: Alias[] = sourceEntries.map(({ pattern, source }) => ({
  find: pattern,
  replacement: fileURLToPath(new URL("..", import.meta.url)) + source,
}));

import { fileURLToPath } from "node:url";
import type { Alias } from "vite";

const source = (path: string): string => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

/** Lets tests, stories and blocks import "formstead" as an app does, with no build. */
export const sourceAliases: Alias[] = [
  { find: /^formstead$/, replacement: source("index.ts") },
  { find: /^formstead\/chain$/, replacement: source("ui/chain.ts") },
  { find: /^formstead\/(core|server|prisma)$/, replacement: source("$1/index.ts") },
];

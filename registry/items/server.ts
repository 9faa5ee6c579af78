import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "parse-form",
    title: "parseForm",
    description: "Reads a posted form against a Zod schema on the server, with no React.",
    entries: ["parseForm", "src/server/index.ts"],
  },
];

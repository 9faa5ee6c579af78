import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "auto-form",
    title: "AutoForm",
    description: "A whole form from a Zod schema, drawn with the ready-made fields.",
    entries: ["src/ui/auto/auto-form.tsx"],
  },
];

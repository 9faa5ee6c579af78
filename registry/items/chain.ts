import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "form",
    title: "Form",
    description:
      "Form, FormField, FormItem, FormLabel, FormControl, FormDescription and FormMessage for React Hook Form. Replaces shadcn/ui's form.tsx.",
    entries: [],
    // No other item writes this file: their parts come from a copy in our own folder.
    replaces: "src/ui/form.tsx",
  },
];

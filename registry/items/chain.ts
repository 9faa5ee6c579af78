import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "form",
    title: "Form",
    description:
      "Form, FormField, FormItem, FormLabel, FormControl, FormDescription and FormMessage for React Hook Form. Replaces shadcn/ui's form.tsx.",
    entries: ["registry/ui/form.tsx"],
  },
];

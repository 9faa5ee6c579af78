import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "number-field",
    title: "NumberField",
    description: "A number, price or percentage as its locale writes it, with arrow keys.",
    entries: ["src/ui/fields/number-field.tsx"],
  },
  {
    name: "combobox-field",
    title: "ComboboxField",
    description: "One option or several from a searchable list, local or loaded.",
    entries: ["src/ui/fields/combobox-field.tsx"],
  },
  {
    name: "tags-field",
    title: "TagsField",
    description: "A list of short texts, typed one by one or pasted.",
    entries: ["src/ui/fields/tags-field.tsx"],
  },
  {
    name: "otp-field",
    title: "OtpField",
    description: "A one-time code, typed, pasted or filled in from a message.",
    entries: ["src/ui/fields/otp-field.tsx"],
  },
  {
    name: "file-field",
    title: "FileField",
    description: "One file or several, chosen or dropped, with previews and an error for each.",
    entries: ["src/ui/fields/file-field.tsx"],
  },
];

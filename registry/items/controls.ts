import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "button",
    title: "Button",
    description: "A styled native button in six variants and five sizes.",
    entries: ["src/ui/controls/button.tsx"],
  },
  {
    name: "checkbox",
    title: "Checkbox",
    description: "A styled native checkbox that can also be indeterminate or read-only.",
    entries: ["src/ui/controls/checkbox.tsx"],
  },
  {
    name: "input",
    title: "Input",
    description: "A styled native input, with invalid, disabled and read-only states.",
    entries: ["src/ui/controls/input.tsx"],
  },
  {
    name: "label",
    title: "Label",
    description: "A styled label for a control outside a form.",
    entries: ["src/ui/controls/label.tsx"],
  },
  {
    name: "textarea",
    title: "Textarea",
    description: "A styled native textarea that grows with its text.",
    entries: ["src/ui/controls/textarea.tsx"],
  },
];

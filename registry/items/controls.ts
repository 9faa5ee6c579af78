import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "button",
    title: "Button",
    description: "A styled native button in six variants and five sizes.",
    entries: ["src/controls/button.tsx"],
  },
  {
    name: "checkbox",
    title: "Checkbox",
    description: "A styled native checkbox that can also be indeterminate or read-only.",
    entries: ["src/controls/checkbox.tsx"],
  },
  {
    name: "input",
    title: "Input",
    description: "A styled native input, with invalid, disabled and read-only states.",
    entries: ["src/controls/input.tsx"],
  },
  {
    name: "label",
    title: "Label",
    description: "A styled label for a control outside a form.",
    entries: ["src/controls/label.tsx"],
  },
  {
    name: "textarea",
    title: "Textarea",
    description: "A styled native textarea that grows with its text.",
    entries: ["src/controls/textarea.tsx"],
  },
];

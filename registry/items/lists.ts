import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "form-fieldset",
    title: "FormFieldset",
    description: "Groups the fields of a nested object under a legend, with its own error.",
    entries: ["FormFieldset"],
  },
  {
    name: "form-field-array",
    title: "FormFieldArray",
    description: "A list whose rows can be added, removed and moved, with scripts or without.",
    entries: [
      "FormFieldArray",
      "FormFieldArrayRow",
      "FormFieldArrayAdd",
      "FormFieldArrayMove",
      "FormFieldArrayRemove",
    ],
  },
  {
    name: "form-field-array-handle",
    title: "FormFieldArrayHandle",
    description: "A handle that reorders a list's rows by mouse, touch or keyboard.",
    entries: ["FormFieldArrayHandle"],
  },
];

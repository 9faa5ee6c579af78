import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "form-section",
    title: "FormSection",
    description: "A part of a long form, with a heading above or beside its fields.",
    entries: ["FormSection"],
  },
  {
    name: "form-row",
    title: "FormRow",
    description: "Fields side by side, which wrap when there is no room.",
    entries: ["FormRow"],
  },
  {
    name: "form-actions",
    title: "FormActions",
    description: "The bar for a form's buttons, which can stay in view.",
    entries: ["FormActions"],
  },
];

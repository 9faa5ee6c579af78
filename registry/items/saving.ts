import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "form-draft",
    title: "FormDraft",
    description: "Keeps what is typed across a reload or a closed tab.",
    entries: ["FormDraft", "clearDrafts"],
  },
  {
    name: "form-leave-guard",
    title: "FormLeaveGuard",
    description: "Asks before somebody leaves a form that has unsaved edits.",
    entries: ["FormLeaveGuard", "useFormLeaveGuard"],
  },
  {
    name: "form-autosave",
    title: "FormAutosave",
    description: "Saves valid values after a pause, and shows how that went.",
    entries: ["FormAutosave"],
  },
  {
    name: "use-parsed-value",
    title: "useParsedValue",
    description: "A field's value as the schema reads it, for totals and previews.",
    entries: ["useParsedValue"],
  },
];

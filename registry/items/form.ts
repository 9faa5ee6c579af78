import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "zod-form",
    title: "useZodForm and FormRoot",
    description:
      "A form from one Zod schema, with its error summary, submit button, hidden parts and translations.",
    entries: [
      "src/form/use-zod-form.ts",
      "src/form/form-root.tsx",
      "src/form/form-error-summary.tsx",
      "src/form/form-error.tsx",
      "src/form/form-submit.tsx",
      "src/form/form-hidden-input.tsx",
      "src/form/form-honeypot.tsx",
      "src/form/provider.tsx",
      "src/form/use-form-action.ts",
      "src/form/use-form-phase.ts",
      "src/chain/index.ts",
      "src/lib/strings/all.ts",
      "src/schema/when-valid.ts",
    ],
  },
  {
    name: "form-when",
    title: "FormWhen",
    description: "A branch of a form that is shown, validated and posted only for some answers.",
    entries: ["src/form/form-when.tsx"],
  },
  {
    name: "form-check",
    title: "FormCheck",
    description: "An asynchronous check on one field, such as whether a name is free.",
    entries: ["src/form/form-check.tsx"],
  },
];

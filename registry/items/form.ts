import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "zod-form",
    title: "useZodForm and FormRoot",
    description:
      "A form from one Zod schema, with its error summary, submit button, hidden parts and translations.",
    entries: [
      "src/core/form/use-zod-form.ts",
      "src/ui/parts/form-root.tsx",
      "src/ui/parts/form-error-summary.tsx",
      "src/ui/parts/form-error.tsx",
      "src/ui/parts/form-submit.tsx",
      "src/core/form/form-hidden-input.tsx",
      "src/ui/parts/form-honeypot.tsx",
      "src/core/settings/provider.tsx",
      "src/core/form/use-form-action.ts",
      "src/core/form/use-form-phase.ts",
      "src/ui/chain.ts",
      "src/core/strings/all.ts",
      "src/schema/when-valid.ts",
    ],
  },
  {
    name: "form-when",
    title: "FormWhen",
    description: "A branch of a form that is shown, validated and posted only for some answers.",
    entries: ["src/core/form/form-when.tsx"],
  },
  {
    name: "form-check",
    title: "FormCheck",
    description: "An asynchronous check on one field, such as whether a name is free.",
    entries: ["src/ui/parts/form-check.tsx"],
  },
];

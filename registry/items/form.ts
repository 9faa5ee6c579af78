import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "zod-form",
    title: "useZodForm and FormRoot",
    description:
      "A form from one Zod schema, with its error summary, submit button, hidden parts and translations.",
    entries: [
      "useZodForm",
      "FormRoot",
      "FormErrorSummary",
      "FormError",
      "FormSubmit",
      "FormHiddenInput",
      "FormHoneypot",
      "FormItem",
      "FormsteadProvider",
      "useFormAction",
      "useFormPhase",
      "defaultStrings",
      "whenValid",
    ],
  },
  {
    name: "form-when",
    title: "FormWhen",
    description: "A branch of a form that is shown, validated and posted only for some answers.",
    entries: ["FormWhen"],
  },
  {
    name: "form-check",
    title: "FormCheck",
    description: "An asynchronous check on one field, such as whether a name is free.",
    entries: ["FormCheck"],
  },
];

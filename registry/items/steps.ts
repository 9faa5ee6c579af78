import type { Item } from "../item";

export const items: Item[] = [
  {
    name: "form-steps",
    title: "FormSteps",
    description: "One form shown a step at a time, with a list of steps and Back and Next buttons.",
    entries: ["FormSteps", "FormStep", "FormStepList", "FormStepButtons", "useFormSteps"],
  },
  {
    name: "form-review",
    title: "FormReview",
    description: "The answers by their labels, with secrets masked and a link to change each.",
    entries: ["FormReview"],
  },
];

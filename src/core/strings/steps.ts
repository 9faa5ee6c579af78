export interface StepStrings {
  /** The button that goes to the step before. */
  stepBack?: string;
  /** The button that checks a step and goes to the one after it. */
  stepNext?: string;
  /** The button on the last step, where the app gives no `submitLabel`. */
  stepSubmit?: string;
  /** The name of the list of steps. */
  stepList?: string;
  /** Announced with the label of a step that has opened: "Step 2 of 3". */
  stepPosition?: (position: number, count: number) => string;
  /** Read out after the label of a step that has been completed. */
  stepDone?: string;
  /** Read out after the label of a step that has errors. */
  stepFailed?: string;
  /** The text of the link beside each answer in a review. */
  reviewChange?: string;
  /** That link's name, given the field's label. It must contain `reviewChange`. */
  reviewChangeLabel?: (label: string) => string;
  /** Stands in a review for a field that was left blank. */
  reviewEmpty?: string;
}

export const stepStrings: Required<StepStrings> = {
  stepBack: "Back",
  stepNext: "Next",
  stepSubmit: "Submit",
  stepList: "Steps",
  stepPosition: (position, count) => `Step ${position} of ${count}`,
  stepDone: "Done",
  stepFailed: "Has errors",
  reviewChange: "Change",
  reviewChangeLabel: (label) => `Change ${label}`,
  reviewEmpty: "Not answered",
};

export interface AutoFormStrings {
  /** AutoForm's submit button. */
  autoSubmit: string;
  /** The option for `true`, where a yes-or-no question may stay unanswered. */
  autoYes: string;
  /** The option for `false`. */
  autoNo: string;
  /** Without scripts, the button that fetches the fields of the chosen branch. */
  autoShowBranch: string;
}

export const autoFormStrings: Required<AutoFormStrings> = {
  autoSubmit: "Submit",
  autoYes: "Yes",
  autoNo: "No",
  autoShowBranch: "Show the fields for this choice",
};

export interface BasicStrings {
  /** Stands in for an error that has no message. */
  invalid: string;
  /** The form error when the handler throws or the network drops. */
  submitFailed: string;
  /** The form error for a field that cannot be seen: "Email: Required". */
  namedError?: (label: string, message: string) => string;
  /** Announced while the form is being sent. */
  submitting: string;
  /** Announced once the form has been accepted. */
  submitted: string;
  /** Follows the label of a required field, with `marker="required"`. */
  requiredMarker: string;
  /** Follows the label of an optional field, with `marker="optional"`. */
  optionalMarker: string;
}

export interface SummaryStrings {
  /** The heading of the error summary. */
  errorSummaryTitle: string;
}

export interface HoneypotStrings {
  /** The label of the honeypot, for a browser that shows it. */
  honeypotLabel: string;
}

export interface CheckStrings {
  /** Shown while a field's check runs. */
  checking: string;
  /** The error when a field's check could not run. */
  checkFailed: string;
  /** The button that runs a failed check again. */
  checkAgain: string;
}

export type FormPartStrings = BasicStrings & SummaryStrings & HoneypotStrings & CheckStrings;

export const formStrings: Required<BasicStrings> = {
  invalid: "Invalid",
  submitFailed: "The form could not be sent. Try again.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Sending…",
  submitted: "Done",
  requiredMarker: "*",
  optionalMarker: "(optional)",
};

export const summaryStrings: SummaryStrings = { errorSummaryTitle: "There is a problem" };

export const honeypotStrings: HoneypotStrings = { honeypotLabel: "Leave this field blank" };

export const checkStrings: CheckStrings = {
  checking: "Checking…",
  checkFailed: "This could not be checked",
  checkAgain: "Check again",
};

export interface PasswordStrings {
  /** The button that reveals a password. */
  showPassword: string;
  /** The same button while the password is revealed. */
  hidePassword: string;
  /** Announced when the button reveals the password. */
  passwordShown?: string;
  /** Announced when the button hides it again. */
  passwordHidden?: string;
}

export interface CountStrings {
  /** The count beneath a textarea. `max` is missing if the text has no limit. */
  characterCount: (count: number, max?: number) => string;
  /** Announced after a pause in typing, while the text fits. */
  charactersLeft: (count: number) => string;
  /** Announced after a pause in typing, once the text is too long. */
  charactersOver: (count: number) => string;
}

export interface SelectStrings {
  /** What a select shows while nothing is chosen. */
  selectPlaceholder: string;
}

export interface RangeStrings {
  /** Names the lower thumb of a range slider. */
  rangeMinimum?: string;
  /** Names its upper thumb. */
  rangeMaximum?: string;
}

export interface AnswerStrings {
  /** How a review shows a ticked box, or a switch that is on. */
  answerYes?: string;
  /** How it shows one that is not. */
  answerNo?: string;
}

export type FieldStrings = PasswordStrings &
  CountStrings &
  SelectStrings &
  RangeStrings &
  AnswerStrings;

export const passwordStrings: Required<PasswordStrings> = {
  showPassword: "Show password",
  hidePassword: "Hide password",
  passwordShown: "Your password is shown",
  passwordHidden: "Your password is hidden",
};

const characters = (count: number): string => `${count} character${count === 1 ? "" : "s"}`;

export const countStrings: CountStrings = {
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: (count) => `${characters(count)} left`,
  charactersOver: (count) => `${characters(count)} too many`,
};

export const selectStrings: SelectStrings = { selectPlaceholder: "Choose…" };

export const rangeStrings: Required<RangeStrings> = {
  rangeMinimum: "Minimum",
  rangeMaximum: "Maximum",
};

export const answerStrings: Required<AnswerStrings> = { answerYes: "Yes", answerNo: "No" };

// Not a spread, which bundlers keep: a field then ships its own table alone.
export const fieldStrings: Required<FieldStrings> = /* @__PURE__ */ Object.assign(
  {},
  passwordStrings,
  countStrings,
  selectStrings,
  rangeStrings,
  answerStrings,
);

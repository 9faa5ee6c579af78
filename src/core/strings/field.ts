export interface PasswordStrings {
  /** The button that reveals a password. */
  showPassword: string;
  /** The same button while the password is revealed. */
  hidePassword: string;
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

export type FieldStrings = PasswordStrings & CountStrings & SelectStrings;

export const passwordStrings: PasswordStrings = {
  showPassword: "Show password",
  hidePassword: "Hide password",
};

const characters = (count: number): string => `${count} character${count === 1 ? "" : "s"}`;

export const countStrings: CountStrings = {
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: (count) => `${characters(count)} left`,
  charactersOver: (count) => `${characters(count)} too many`,
};

export const selectStrings: SelectStrings = { selectPlaceholder: "Choose…" };

// Not a spread, which bundlers keep: a field then ships its own table alone.
export const fieldStrings: FieldStrings = /* @__PURE__ */ Object.assign(
  {},
  passwordStrings,
  countStrings,
  selectStrings,
);

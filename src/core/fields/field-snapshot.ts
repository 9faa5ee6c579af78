import {
  get,
  type ControllerFieldState,
  type FieldError,
  type UseControllerReturn,
} from "react-hook-form";

/** What the form holds for a field. */
export interface HeldState {
  held: unknown;
  error?: FieldError;
  isDirty: boolean;
  isTouched: boolean;
}

/** All that a field renders from, at one moment. */
export interface FieldSnapshot extends Omit<HeldState, "held"> {
  value: unknown;
  isChecking: boolean;
  isFormDisabled: boolean;
  resets: number;
  /** Counts the changes that were made in place, to an object or a tree of errors. */
  version: number;
  /** True on the server and while its HTML is being hydrated. */
  isServed: boolean;
  formState: UseControllerReturn["formState"];
  readsFormState: boolean;
}

export function isSameSnapshot(a: FieldSnapshot, b: FieldSnapshot): boolean {
  let key: keyof FieldSnapshot;
  for (key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}

/** The render function's `fieldState`. */
export class FieldState implements ControllerFieldState {
  /** An own property, so that a spread copies it. A getter for each would make the objects slow. */
  static readonly #isValidating: PropertyDescriptor = {
    enumerable: true,
    get(this: FieldState) {
      const { formState, isChecking } = this.#snapshot;
      return !!get(formState.validatingFields, this.#name) || isChecking;
    },
  };

  readonly error: FieldError | undefined;
  readonly invalid: boolean;
  readonly isDirty: boolean;
  readonly isTouched: boolean;
  declare readonly isValidating: boolean;
  readonly #name: string;
  readonly #snapshot: FieldSnapshot;

  constructor(name: string, snapshot: FieldSnapshot) {
    this.#name = name;
    this.#snapshot = snapshot;
    this.error = snapshot.error;
    this.invalid = !!snapshot.error;
    this.isDirty = snapshot.isDirty;
    this.isTouched = snapshot.isTouched;
    Object.defineProperty(this, "isValidating", FieldState.#isValidating);
  }
}

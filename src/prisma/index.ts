export { changedValues, type ChangedValuesOptions } from "./changed-values";
export { constraintErrors } from "./constraint-errors";
export type { ConstraintErrorOptions, ConstraintErrors } from "./constraint-errors";
export { formValues } from "./form-values";
export type { ConstraintMessages } from "./messages";
export { selectFor } from "./select";
export type { ModelConstraints } from "./types";

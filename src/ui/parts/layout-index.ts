export type { FormSize, LabelPosition } from "formstead/core";
export { FormActions, type FormActionsProps } from "./form-actions";
export { FormRow, type FormRowProps } from "./form-row";
export { FormSection, type FormSectionProps } from "./form-section";

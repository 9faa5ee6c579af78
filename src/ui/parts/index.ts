export {
  defaultMessages,
  defaultStrings,
  FormHiddenInput,
  FormHoneypot,
  FormsteadProvider,
  FormWhen,
  useFormAction,
  useFormPhase,
  useZodForm,
  whenValid,
} from "formstead/core";
export type {
  ConcealedField,
  ControlOf,
  FormCheckProps,
  FormErrorProps,
  FormErrorSummaryProps,
  FormHiddenInputProps,
  FormHoneypotProps,
  FormPhase,
  FormsteadProviderProps,
  FormValues,
  FormWhenProps,
  ListHandle,
  ListRow,
  Messages,
  Strings,
  SubmissionResult,
  SubmitDetails,
  SubmitResult,
  UseZodFormOptions,
  ZodForm,
} from "formstead/core";
export { FormCheck } from "./form-check";
export { FormError } from "./form-error";
export { FormErrorSummary } from "./form-error-summary";
export { FormFieldArray, type FormFieldArrayProps } from "./form-field-array";
export { FormFieldArrayRow, type FormFieldArrayRowProps } from "./form-field-array-row";
export { FormFieldset, type FormFieldsetProps } from "./form-fieldset";
export { FormRoot, type FormRootProps } from "./form-root";
export { FormSubmit, type FormSubmitProps } from "./form-submit";
export {
  FormFieldArrayAdd,
  FormFieldArrayMove,
  FormFieldArrayRemove,
  type FormFieldArrayAddProps,
  type FormFieldArrayMoveProps,
  type FormFieldArrayRemoveProps,
} from "./list-buttons";
export { FormFieldArrayHandle, type FormFieldArrayHandleProps } from "./form-field-array-handle";

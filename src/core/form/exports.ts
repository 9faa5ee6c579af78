export { defaultMessages, type Messages } from "../../schema/messages";
export { whenValid } from "../../schema/when-valid";
export type { SubmissionResult } from "../../wire/result";
export type { ConcealedField } from "../feedback/feedback";
export { FormError } from "../feedback/form-error";
export { useFormError, type FormErrorProps, type FormErrorState } from "../feedback/use-form-error";
export { FormErrorSummary } from "../feedback/form-error-summary";
export {
  useFormErrorSummary,
  type ErrorSummaryEntry,
  type FormErrorSummaryProps,
  type FormErrorSummaryState,
} from "../feedback/use-form-error-summary";
export type { ControlOf } from "../fields/control-of";
export type { FieldNameOf } from "../fields/field-name";
export { FormHiddenInput, type FormHiddenInputProps } from "../fields/form-hidden-input";
export { FormWhen, type FormWhenProps } from "../fields/form-when";
export { FormsteadProvider, type FormsteadProviderProps } from "../settings/formstead-provider";
export { defaultStrings, type Strings } from "../strings/all";
export { FormHoneypot, type FormHoneypotProps } from "../submit/form-honeypot";
export { FormSubmit } from "../submit/form-submit";
export {
  useFormSubmit,
  type FormSubmitOptions,
  type FormSubmitProps,
  type FormSubmitState,
} from "../submit/use-form-submit";
export type { SubmitResult } from "../submit/result";
export type { SubmitDetails } from "../submit/run-submit";
export { useFormAction } from "../submit/use-form-action";
export { useFormPhase, type FormPhase } from "../submit/use-form-phase";
export { FormCheck } from "../validation/form-check";
export {
  useFormCheck,
  type FormCheckProps,
  type FormCheckState,
} from "../validation/use-form-check";
export { useFieldMarker } from "./field-hooks";
export { FormRoot, type FormRootProps } from "./form-root";
export { useHasScripts } from "./use-engine";
export { useZodForm, type FormValues, type UseZodFormOptions, type ZodForm } from "./use-zod-form";

export { defaultStrings, type Strings } from "../../core/strings/all";
export { defaultMessages, type Messages } from "../../schema/messages";
export { whenValid } from "../../schema/when-valid";
export type { SubmissionResult } from "../../wire/result";
export type { SubmitResult } from "../../core/form/apply-result";
export { FormCheck, type FormCheckProps } from "./form-check";
export { FormError, type FormErrorProps } from "./form-error";
export { FormErrorSummary, type FormErrorSummaryProps } from "./form-error-summary";
export { FormHiddenInput, type FormHiddenInputProps } from "../../core/form/form-hidden-input";
export { FormHoneypot, type FormHoneypotProps } from "./form-honeypot";
export { FormRoot, type FormRootProps } from "./form-root";
export { FormSubmit, type FormSubmitProps } from "./form-submit";
export { FormWhen, type FormWhenProps } from "../../core/form/form-when";
export { FormsteadProvider, type FormsteadProviderProps } from "../../core/settings/provider";
export type { ControlOf } from "../../core/fields/control-of";
export { useFormAction } from "../../core/form/use-form-action";
export { useFormPhase, type FormPhase } from "../../core/form/use-form-phase";
export type { SubmitDetails } from "../../core/form/use-submit";
export {
  useZodForm,
  type FormValues,
  type UseZodFormOptions,
  type ZodForm,
} from "../../core/form/use-zod-form";

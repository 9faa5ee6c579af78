export { useFormSteps } from "formstead/core";
export type {
  FormReviewProps,
  FormStepButtonsProps,
  FormStepListProps,
  FormStepProps,
  FormStepsProps,
} from "formstead/core";
export { FormReview } from "./form-review";
export { FormStep } from "./form-step";
export { FormStepButtons } from "./form-step-buttons";
export { FormStepList } from "./form-step-list";
export { FormSteps } from "./form-steps";

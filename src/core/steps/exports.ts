export { FormReview } from "./form-review";
export { FormStep } from "./form-step";
export { FormStepButtons } from "./form-step-buttons";
export { FormStepList } from "./form-step-list";
export { FormSteps, type FormStepsProps } from "./form-steps";
export {
  useFormReview,
  type FormReviewProps,
  type FormReviewState,
  type ReviewEntry,
  type ReviewSection,
} from "./use-form-review";
export { useFormStep, type FormStepProps, type FormStepState } from "./use-form-step";
export {
  useFormStepButtons,
  type FormStepButtonsProps,
  type FormStepButtonsState,
} from "./use-form-step-buttons";
export {
  useFormStepList,
  type FormStepListProps,
  type FormStepListState,
  type StepListItem,
} from "./use-form-step-list";
export { useFormSteps, type FormStepsState, type StepInfo } from "./use-form-steps";
export { markFormStep } from "./written-steps";

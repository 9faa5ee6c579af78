export {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FrameProps,
} from "./field-props";
export { useFormLayout, type FormLayout, type FormSize, type LabelPosition } from "./layout";
export { FormLayoutProvider, type FormLayoutProviderProps } from "./layout-provider";
export type { FieldOption, OptionValue } from "./options";
export type { Affixes, AffixProps } from "./use-affixes";
export { useTextField, type TextFieldProps } from "./use-text-field";
export type { BoundChoice, ChoiceOption } from "./choices";
export { readOnlyHandlers } from "./read-only";
export type { SelectOption } from "./select-options";
export { useAutoGrow } from "./use-auto-grow";
export type { CharacterCountState } from "./use-character-count";
export { useCheckbox, type CheckboxProps } from "./use-checkbox";
export { useCheckboxField, type CheckboxFieldProps } from "./use-checkbox-field";
export { useCheckboxGroupField, type CheckboxGroupFieldProps } from "./use-checkbox-group-field";
export { usePasswordField, type PasswordFieldProps } from "./use-password-field";
export { useRadioGroupField, type RadioGroupFieldProps } from "./use-radio-group-field";
export { useRangeSliderField, type RangeSliderFieldProps } from "./use-range-slider-field";
export { useSelectField, type SelectFieldProps } from "./use-select-field";
export { useSliderField, type SliderFieldProps } from "./use-slider-field";
export { useTextareaField, type TextareaFieldProps } from "./use-textarea-field";

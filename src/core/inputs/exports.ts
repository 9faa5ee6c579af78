export {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FrameProps,
} from "./field-props";
export {
  FormLayoutProvider,
  useFormLayout,
  type FormLayout,
  type FormLayoutProviderProps,
  type FormSize,
  type LabelPosition,
} from "./layout";
export type { FieldOption, OptionValue } from "./options";
export type { Affixes, AffixProps } from "./use-affixes";
export { useTextField, type TextFieldProps } from "./use-text-field";

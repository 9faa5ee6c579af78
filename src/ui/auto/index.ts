export { AutoFields, type AutoFieldsProps } from "./auto-fields";
export { AutoForm, type AutoFormProps } from "./auto-form";
export type {
  AutoChoiceProps,
  AutoComponents,
  AutoFieldName,
  AutoFieldOverride,
  AutoFieldProps,
} from "./types";

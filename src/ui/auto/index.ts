export type {
  AutoChoiceProps,
  AutoComponents,
  AutoFieldName,
  AutoFieldOverride,
  AutoFieldProps,
} from "formstead/core";
export { AutoFields, type AutoFieldsProps } from "./auto-fields";
export { AutoForm, type AutoFormProps } from "./auto-form";

export type { FieldNameOf } from "./field-name";
export type { FieldProps } from "./field-props";
export type { FieldOption } from "./options";
export { TextField, type TextFieldProps } from "./text-field";

export type { ComboboxOption, DateRange, DateRangePreset, ExistingFile } from "formstead/core";
export { ComboboxField, type ComboboxFieldProps } from "./combobox-field";
export { FileField, type FileFieldProps } from "./file-field";

export { NumberField, type NumberFieldProps } from "./number-field";
export { OtpField, type OtpFieldProps } from "./otp-field";
export { TagsField, type TagsFieldProps } from "./tags-field";
export { DateRangeField, type DateRangeFieldProps } from "./date-field";
export { MaskedField, type MaskedFieldProps } from "./masked-field";

export {
  useComboboxInput,
  type ComboboxInputOptions,
  type ComboboxInputState,
  type ComboboxOptions,
} from "./combobox/use-combobox-input";
export type { ComboboxOption, OptionSources } from "./combobox/use-known-options";
export type { CalendarState } from "./date/use-calendar-popup";
export {
  useDateInput,
  type DateInputOptions,
  type DateInputState,
  type DateOptions,
} from "./date/use-date-input";
export { useDateRangeField, type DateRangeFieldProps } from "./date/use-date-range-field";
export {
  useDateRangeInput,
  type DateRange,
  type DateRangeInputOptions,
  type DateRangeInputState,
} from "./date/use-date-range-input";
export type { DateRangePreset } from "./date/use-range-calendar";
export {
  useFileInput,
  type FileInputOptions,
  type FileInputState,
  type FileOptions,
} from "./file/use-file-input";
export type { ExistingFile, ListedFile } from "./file/use-listed-files";
export {
  useMaskedInput,
  type MaskedInputOptions,
  type MaskedInputState,
  type MaskedOptions,
} from "./masked/use-masked-input";
export {
  useNumberInput,
  type NumberInputOptions,
  type NumberInputState,
  type NumberOptions,
} from "./number/use-number-input";
export { useNumberRules } from "./number/use-number-rules";
export {
  useOtpInput,
  type OtpInputOptions,
  type OtpInputState,
  type OtpOptions,
} from "./otp/use-otp-input";
export type { ChipBoxState } from "./support/use-chips";
export {
  useTagsInput,
  type TagsInputOptions,
  type TagsInputState,
  type TagsOptions,
} from "./tags/use-tags-input";
export { useAffixes } from "./use-affixes";

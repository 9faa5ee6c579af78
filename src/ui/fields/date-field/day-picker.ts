// The one file that loads on demand. It imports nothing of ours, because a bundler that does not
// split code would then wrap those files, and keep the wrappers in every bundle.
export { Day, DayButton, DayPicker, Month, MonthCaption } from "react-day-picker";

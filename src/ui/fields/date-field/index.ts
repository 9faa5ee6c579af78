export { DateField, type DateFieldProps } from "./date-field";
export { DateRangeField, type DateRangeFieldProps } from "./date-range-field";

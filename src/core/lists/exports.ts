export { FormFieldArray, type FormFieldArrayProps, type ListName } from "./form-field-array";
export { FormFieldArrayRow } from "./form-field-array-row";
export { useListRow, type FormFieldArrayRowProps, type ListRowState } from "./use-list-row";
export { FormFieldset } from "./form-fieldset";
export {
  useFormFieldset,
  type FormFieldsetProps,
  type FormFieldsetState,
} from "./use-form-fieldset";
export {
  FormFieldArrayAdd,
  FormFieldArrayMove,
  FormFieldArrayRemove,
  type FormFieldArrayAddProps,
  type FormFieldArrayMoveProps,
  type FormFieldArrayRemoveProps,
} from "./list-buttons";
export type { ListHandle, ListRow } from "./types";
export { useListButton, type ListAction, type ListButtonState } from "./use-list-button";
export { useListDrag } from "./use-list-drag";

export { FormFieldArray, type FormFieldArrayProps } from "./form-field-array";
export { FormFieldArrayRow, type FormFieldArrayRowProps } from "./form-field-array-row";
export { FormFieldset, type FormFieldsetProps } from "./form-fieldset";
export {
  FormFieldArrayAdd,
  FormFieldArrayMove,
  FormFieldArrayRemove,
  type FormFieldArrayAddProps,
  type FormFieldArrayMoveProps,
  type FormFieldArrayRemoveProps,
} from "./list-buttons";
export type { ListHandle, ListRow } from "../../core/lists/types";

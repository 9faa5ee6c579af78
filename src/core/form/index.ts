// What the input hooks and AutoForm may know of a form.
export {
  OmittedField,
  useBranchValues,
  useFieldConstraints,
  useFieldMarker,
  useFieldPlan,
  useFieldSelector,
  useFormMethods,
  useHasNativeConstraints,
  useNumberReader,
  useResetCount,
  useSchemaSettings,
  type FieldAddress,
  type SchemaSettings,
} from "./field-hooks";
export { useHasScripts } from "./use-store";
export { DefaultButton } from "../lists/unseen-parts";

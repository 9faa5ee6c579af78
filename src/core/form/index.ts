// What the input hooks and AutoForm may know of a form.
export {
  OmittedField,
  useBranchValues,
  useDefaultValue,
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
} from "./field-hooks";
export { useHasScripts } from "./use-engine";
export type { SchemaSettings } from "../settings/schema-settings";
export { DefaultButton } from "../submit/default-button";

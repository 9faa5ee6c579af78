export type { ControlOf } from "../fields/control-of";
export type { FieldNameOf } from "../fields/field-name";
export { FormsteadProvider, type FormsteadProviderProps } from "../settings/provider";
export { useFieldMarker } from "./field-hooks";
export { useHasScripts } from "./use-store";
export { useZodForm, type FormValues, type UseZodFormOptions, type ZodForm } from "./use-zod-form";

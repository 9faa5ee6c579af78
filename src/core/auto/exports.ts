export { AutoBranch, type AutoBranchProps } from "./branch";
export type { AutoControlKind } from "./control-kind";
export { AutoKeptValue, type AutoKeptValueProps } from "./kept-value";
export type {
  AutoChoiceProps,
  AutoComponent,
  AutoComponents,
  AutoFieldName,
  AutoFieldOverride,
  AutoFieldProps,
  AutoLayout,
} from "./layout";
export type { AutoFieldNode, AutoGroupNode, AutoMembers, AutoNode } from "./outline-types";
export { useAutoForm } from "./use-auto-form";
export { useAutoOptionalLevel } from "./use-auto-optional-level";
export { useAutoOutline } from "./use-auto-outline";
export { useStoredSecret, type StoredSecretState } from "./use-stored-secret";

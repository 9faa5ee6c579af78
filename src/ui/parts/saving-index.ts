export {
  clearDrafts,
  FormLeaveGuard,
  useFormAutosave,
  useFormDraft,
  useFormLeaveGuard,
  useParsedValue,
} from "formstead/core";
export type {
  AutosaveStatus,
  ClearDraftsOptions,
  DraftStatus,
  DraftStorage,
  FormAutosaveProps,
  FormAutosaveState,
  FormDraftProps,
  FormDraftState,
  FormLeaveGuardProps,
  FormLeaveGuardState,
} from "formstead/core";
export { FormAutosave } from "./form-autosave";
export { FormDraft } from "./form-draft";

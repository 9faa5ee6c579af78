export { clearDrafts, FormLeaveGuard, useFormDraft, useFormLeaveGuard } from "formstead/core";
export type {
  ClearDraftsOptions,
  DraftStatus,
  DraftStorage,
  FormDraftProps,
  FormDraftState,
  FormLeaveGuardProps,
  FormLeaveGuardState,
} from "formstead/core";
export { FormDraft } from "./form-draft";

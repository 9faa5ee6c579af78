export type { DraftStatus } from "./draft-keeper";
export { FormDraft } from "./form-draft";
export { clearDrafts, type ClearDraftsOptions, type DraftStorage } from "./storage";
export { useFormDraft, type FormDraftProps, type FormDraftState } from "./use-form-draft";

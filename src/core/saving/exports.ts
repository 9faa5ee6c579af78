export {
  FormLeaveGuard,
  useFormLeaveGuard,
  type FormLeaveGuardProps,
  type FormLeaveGuardState,
} from "./use-form-leave-guard";
export { FormAutosave } from "./form-autosave";
export {
  useFormAutosave,
  type AutosaveStatus,
  type FormAutosaveProps,
  type FormAutosaveState,
} from "./use-form-autosave";

export {
  FormLeaveGuard,
  useFormLeaveGuard,
  type FormLeaveGuardProps,
  type FormLeaveGuardState,
} from "./use-form-leave-guard";

/** Who made an edit. A plain input's value is in no state, so React Hook Form never sees it. */
export type EditSource = "person" | "code" | "plainInput";

/** What happens to a form, in our own words. Only the adapter knows the signals behind these. */
export type FormEvent =
  /** One value has changed. */
  | { type: "edit"; name: string; source: EditSource }
  /** Any of the values may have changed. A reset that changes them sends this first. */
  | { type: "bulkEdit"; isReset?: boolean }
  /** Fields have been unregistered, which is nobody's edit. */
  | { type: "unregister" }
  /** Fields that have just mounted have put in their first values, which is nobody's edit either. */
  | { type: "setup" }
  /** The form starts again. With `keepsEdits`, what the person had changed is still there. */
  | { type: "reset"; keepsEdits?: boolean }
  /** `handleSubmit` has begun. */
  | { type: "submitStart" }
  /** `handleSubmit` is over. It has no `isSuccessful` if a reset cut it short. */
  | { type: "submitEnd"; isSuccessful?: boolean }
  /** Errors or flags have changed: of one field, or of any. */
  | { type: "state"; name?: string };

export function changesValues({ type }: FormEvent): boolean {
  return type !== "state" && type !== "submitStart" && type !== "submitEnd";
}

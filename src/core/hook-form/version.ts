import { version } from "react";
import type { UseFormReturn } from "react-hook-form";

/** Throws if React or React Hook Form is too old for anything but the chain. */
export function assertVersions(form: Partial<UseFormReturn>): void {
  const hint = 'Only the parts in "formstead/chain" work with older versions.';
  if (parseInt(version) < 19) {
    throw new Error(`Formstead needs react 19.0 or later, and found ${version}. ${hint}`);
  }
  // The package does not tell its version, so this goes by its newest methods.
  if (!form.getErrors || !form.setValues || !form.resetDefaultValues) {
    throw new Error(`Formstead needs react-hook-form 7.86 or later. ${hint}`);
  }
}

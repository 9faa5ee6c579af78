"use client";

import type { ReactElement } from "react";
import { useFormAutosave, type FormAutosaveProps } from "./use-form-autosave";

/** Saves valid values after a pause, through the form's `onSubmit` or `action`, and says how that went. */
export function FormAutosave(props: FormAutosaveProps): ReactElement {
  const { autosaveProps, messageProps, retryProps } = useFormAutosave(props);
  return (
    <div {...autosaveProps}>
      <span {...messageProps} />
      {retryProps && <button {...retryProps} />}
    </div>
  );
}

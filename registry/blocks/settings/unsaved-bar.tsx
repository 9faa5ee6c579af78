"use client";

import { Button, FormActions, FormSubmit, useFormLeaveGuard } from "formstead";
import type { ReactElement } from "react";

/** Says when there are unsaved changes, and asks before they are left. Save stays, to keep focus. */
export function UnsavedBar(): ReactElement {
  const { hasUnsavedEdits } = useFormLeaveGuard();

  return (
    <FormActions sticky align="end" className="bg-card">
      <p role="status" className="me-auto text-sm font-medium">
        {hasUnsavedEdits ? "You have unsaved changes" : null}
      </p>
      <div className="flex flex-wrap justify-end gap-3">
        <Button type="reset" variant="ghost" aria-disabled={!hasUnsavedEdits}>
          Discard
        </Button>
        <FormSubmit pendingLabel="Saving…" successLabel="Saved">
          Save changes
        </FormSubmit>
      </div>
    </FormActions>
  );
}

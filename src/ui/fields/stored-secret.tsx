"use client";

import type { ReactNode } from "react";
import { useFormField, type StoredSecretState } from "formstead/core";
import { Checkbox } from "../controls/checkbox";

export interface StoredSecretProps {
  /** From `useStoredSecret`. */
  stored: StoredSecretState;
  /** Stops the value from being removed. */
  disabled?: boolean;
}

/** Says that a secret is stored, and offers to remove it. It goes after the field's control. */
export function StoredSecret({ stored, disabled }: StoredSecretProps): ReactNode {
  const { note, noteId, clear } = stored;
  // A form may have several such boxes, and the field's label tells them apart.
  const labelId = `${useFormField().id}-form-item-label`;
  if (!note) return null;
  return (
    <div
      data-slot="stored-secret"
      className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 text-sm"
    >
      <p data-slot="stored-secret-note" id={noteId} className="m-0 text-muted-foreground">
        {note}
      </p>
      {clear && (
        <label data-slot="stored-secret-clear" className="flex items-center gap-2">
          <Checkbox {...clear.checkboxProps} disabled={disabled} aria-describedby={labelId} />
          <span>{clear.label}</span>
        </label>
      )}
    </div>
  );
}

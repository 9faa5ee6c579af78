import type { ReactNode } from "react";
import type { StoredSecretState } from "formstead/core";

export interface StoredSecretProps {
  /** From `useStoredSecret`. */
  stored: StoredSecretState;
  /** The id of the field's label, which tells several such checkboxes apart. */
  labelId?: string;
  /** Stops the value from being removed. */
  disabled?: boolean;
}

/** Says that a secret is stored, and offers to remove it. It goes after the field's control. */
export function StoredSecret({ stored, labelId, disabled }: StoredSecretProps): ReactNode {
  const { note, noteId, clear } = stored;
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
          {/* Not our Checkbox, which every sign-in form would then have to load. */}
          <input
            data-slot="stored-secret-checkbox"
            type="checkbox"
            className="m-0 size-4 accent-primary outline-offset-2 outline-ring"
            {...clear.checkboxProps}
            disabled={disabled}
            aria-describedby={labelId}
          />
          <span>{clear.label}</span>
        </label>
      )}
    </div>
  );
}

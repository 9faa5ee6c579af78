export interface StoredSecretStrings {
  /** Beneath a secret that is stored, and that an edit form does not show. */
  secretStored?: string;
  /** The same, when the form was not told whether a value is stored. */
  secretMayBeStored?: string;
  /** The checkbox that removes a stored secret. */
  secretRemove?: string;
  /** Replaces the note while that checkbox is ticked. */
  secretWillBeRemoved?: string;
}

export const storedSecretStrings: Required<StoredSecretStrings> = {
  secretStored: "A value is stored. Leave this blank to keep it.",
  secretMayBeStored: "Leave this blank to keep any stored value.",
  secretRemove: "Remove the stored value",
  secretWillBeRemoved: "The stored value will be removed when you save.",
};

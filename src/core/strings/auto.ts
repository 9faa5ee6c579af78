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

export interface AutoFormStrings extends StoredSecretStrings {
  /** AutoForm's submit button. */
  autoSubmit: string;
  /** The option for `true`, where a yes-or-no question may stay unanswered. */
  autoYes: string;
  /** The option for `false`. */
  autoNo: string;
  /** Without scripts, the button that fetches the fields of the chosen branch. */
  autoShowBranch: string;
}

export const storedSecretStrings: Required<StoredSecretStrings> = {
  secretStored: "A value is stored. Leave this blank to keep it.",
  secretMayBeStored: "Leave this blank to keep any stored value.",
  secretRemove: "Remove the stored value",
  secretWillBeRemoved: "The stored value will be removed when you save.",
};

export const autoFormStrings: Required<AutoFormStrings> = {
  ...storedSecretStrings,
  autoSubmit: "Submit",
  autoYes: "Yes",
  autoNo: "No",
  autoShowBranch: "Show the fields for this choice",
};

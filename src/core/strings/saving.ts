export interface DraftStrings {
  /** The notice when a draft has been put back into the form. */
  draftRestored?: string;
  /** Follows that notice when the person had also entered a secret or chosen a file. */
  draftIncomplete?: string;
  /** Asks before a draft replaces values that are newer than it is. */
  draftConflict?: string;
  /** Asks before restoring a draft that was sent and never answered. */
  draftSent?: string;
  /** The button that restores a draft after one of those questions. */
  draftRestore?: string;
  /** The button that throws a draft away. */
  draftDiscard?: string;
  /** Announced after that button is pressed. */
  draftDiscarded?: string;
  /** The notice when the storage is full or blocked. */
  draftUnavailable?: string;
}

export interface LeaveGuardStrings {
  /** The question before a link leaves a form that has unsaved edits. */
  leaveUnsaved?: string;
}

export interface AutosaveStrings {
  /** Shown while an automatic save is under way. */
  autosaveSaving?: string;
  /** Shown once the last edit has been saved. */
  autosaveSaved?: string;
  /** Shown while invalid values keep the form from being saved. */
  autosaveInvalid?: string;
  /** Shown when a save has failed. */
  autosaveFailed?: string;
  /** The button that sends a failed save again. */
  autosaveRetry?: string;
}

export type SavingStrings = DraftStrings & LeaveGuardStrings & AutosaveStrings;

export const draftStrings: Required<DraftStrings> = {
  draftRestored: "Your unsaved draft has been restored.",
  draftIncomplete: "Passwords, other secrets and files are not kept, so add them again.",
  draftConflict: "You have an older unsaved draft. Restoring it will replace newer changes.",
  draftSent: "You sent this form earlier. If it did not go through, you can get your answers back.",
  draftRestore: "Restore draft",
  draftDiscard: "Discard draft",
  draftDiscarded: "Draft discarded",
  draftUnavailable: "A draft cannot be kept. What you type will be lost if you leave this page.",
};

export const leaveGuardStrings: Required<LeaveGuardStrings> = {
  leaveUnsaved: "You have unsaved changes. Leave this page anyway?",
};

export const autosaveStrings: Required<AutosaveStrings> = {
  autosaveSaving: "Saving…",
  autosaveSaved: "Saved",
  autosaveInvalid: "Not saved yet. Some answers are missing or not valid.",
  autosaveFailed: "Your changes could not be saved.",
  autosaveRetry: "Try again",
};

export const savingStrings: Required<SavingStrings> = {
  ...draftStrings,
  ...leaveGuardStrings,
  ...autosaveStrings,
};

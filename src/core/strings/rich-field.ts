/** The strings of NumberField, ComboboxField, TagsField and FileField. */
export interface RichFieldStrings {
  /** The error for text that is no number, in a form that has no schema to say so. */
  notANumber: string;
  /** Names the button that removes a tag, a chosen option or a file. */
  removeItem: (label: string) => string;
  /** Announced when tags, options or files are added. */
  itemsAdded: (labels: string[]) => string;
  /** Announced when a tag, an option or a file is removed. */
  itemRemoved: (label: string) => string;
  /** Announced when a box that holds tags or options takes focus. */
  itemsHeld: (labels: string[]) => string;
  /** Shown when a tag is typed that the list already has. */
  tagRepeated: (tag: string) => string;
  /** The placeholder of a list that is typed as one text, without scripts. */
  listHint: string;
  /** Names the button that empties a combobox. */
  clearChoice: string;
  /** Names the list of a combobox. */
  optionsList: string;
  /** Shown while options load. */
  optionsLoading: string;
  /** Shown when no option matches. */
  optionsEmpty: string;
  /** Shown when options could not be loaded. */
  optionsFailed: string;
  /** The button that loads them again. */
  optionsRetry: string;
  /** Announced as the search narrows. */
  optionsFound: (count: number) => string;
  /** The drop zone's text, for one file. */
  chooseFile: string;
  /** The drop zone's text, for several. */
  chooseFiles: string;
  /** Shown when several files are dropped where one fits. */
  oneFileOnly: string;
  /** Shown when a folder is dropped. */
  noFolders: string;
}

export const richFieldStrings: RichFieldStrings = {
  notANumber: "Enter a number",
  removeItem: (label) => `Remove ${label}`,
  itemsAdded: (labels) => `Added ${labels.join(", ")}`,
  itemRemoved: (label) => `Removed ${label}`,
  itemsHeld: (labels) => `Has ${labels.join(", ")}`,
  tagRepeated: (tag) => `${tag} is already in the list`,
  listHint: "Separate with commas",
  clearChoice: "Clear",
  optionsList: "Suggestions",
  optionsLoading: "Loading…",
  optionsEmpty: "No matches",
  optionsFailed: "The options could not be loaded.",
  optionsRetry: "Try again",
  optionsFound: (count) => (count === 1 ? "1 option" : `${count} options`),
  chooseFile: "Choose a file or drop it here",
  chooseFiles: "Choose files or drop them here",
  oneFileOnly: "Only one file fits here, so the first was taken.",
  noFolders: "A folder cannot be added. Choose the files in it.",
};

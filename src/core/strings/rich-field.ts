/** The strings of the number, date, combobox, tags and file fields. */
export interface RichFieldStrings {
  /** The error for text that is no number, in a form that has no schema to say so. */
  notANumber: string;
  /** Names the button that removes a tag, a chosen option or a file. */
  removeItem: (label: string) => string;
  /** Announced when tags, options or files are added. */
  itemsAdded: (labels: string[]) => string;
  /** Announced when a tag, an option or a file is removed. */
  itemRemoved: (label: string) => string;
  /** Describes a box that holds tags or options to a screen reader. */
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
  /** Stands in for the drop zone of a read-only field that has no file. */
  noFile?: string;
  /** Names the row of tags or chosen options before an input. */
  chosenItems?: string;
  /** The row of a combobox that makes an option of the typed text. */
  optionCreate?: (text: string) => string;
  /** Shown when the app could not make that option. */
  optionNotCreated?: (text: string) => string;
  /** Names the button that raises a number. */
  stepUp?: string;
  /** Names the button that lowers a number. */
  stepDown?: string;
  /** Shown beneath a date-time. `zone` is an IANA name, such as `Europe/Berlin` or `UTC`. */
  inTimeZone?: (zone: string) => string;
  /** Names the button that opens the calendar. */
  calendarOpen?: string;
  /** Names the calendar. */
  calendarName?: string;
  /** Shown while the calendar's code loads. */
  calendarLoading?: string;
  /** Shown when it could not be loaded. */
  calendarFailed?: string;
  /** Names the button that turns the calendar back. */
  calendarPrevious?: string;
  /** Names the button that turns the calendar on. */
  calendarNext?: string;
  /** Names the calendar's list of months. */
  calendarMonth?: string;
  /** Names the calendar's list of years. */
  calendarYear?: string;
  /** Names a chosen day of the calendar. `day` is the whole date, in words. */
  calendarChosenDay?: (day: string) => string;
  /** Names the input for the first day of a range. */
  rangeFrom?: string;
  /** Names the input for the last day of a range. */
  rangeTo?: string;
  /** Shown in the calendar until the first day of a range is picked. */
  rangePickFrom?: string;
  /** Shown in the calendar once the first day is picked. */
  rangePickTo?: string;
}

export const richFieldStrings: Required<RichFieldStrings> = {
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
  noFile: "No file",
  chosenItems: "Chosen items",
  optionCreate: (text) => `Add “${text}”`,
  optionNotCreated: (text) => `“${text}” could not be added.`,
  stepUp: "Increase",
  stepDown: "Decrease",
  inTimeZone: (zone) => `Time zone: ${zone}`,
  calendarOpen: "Open calendar",
  calendarName: "Calendar",
  calendarLoading: "Loading…",
  calendarFailed: "The calendar could not be loaded. Type the date instead.",
  calendarPrevious: "Previous month",
  calendarNext: "Next month",
  calendarMonth: "Month",
  calendarYear: "Year",
  calendarChosenDay: (day) => `${day}, selected`,
  rangeFrom: "From",
  rangeTo: "To",
  rangePickFrom: "Choose the first day",
  rangePickTo: "Choose the last day",
};

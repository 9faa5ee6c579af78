export interface ListStrings {
  /** What a row is called in a list that has no `rowLabel`. */
  listRow: string;
  /** A row's title: "Guest 2". Positions start at 1. */
  listRowTitle: (rowLabel: string, position: number) => string;
  /** Tells a row or a list from others of its name: "Phone 1 of guest 2". */
  listWithin: (title: string, place: string) => string;
  /** The add button. Its text has no `place`; its accessible name may, and must contain the text. */
  listAdd: (rowLabel: string, place?: string) => string;
  /** The name of a row's remove button. */
  listRemove: (title: string) => string;
  /** The name of the button that moves a row towards the start. */
  listMoveUp: (title: string) => string;
  /** The name of the button that moves a row towards the end. */
  listMoveDown: (title: string) => string;
  /** The name of a row's drag handle, which says how to use it. */
  listDrag?: (title: string) => string;
  /** The name of a row's button that shows text of the app's own. It must contain that text. */
  listButton: (text: string, title: string) => string;
  /** Announced when a row has been added. */
  listAdded: (title: string) => string;
  /** Announced when a row has been removed, with the number that are left. */
  listRemoved: (title: string, count: number) => string;
  /** Announced when a row has moved, with its new position and the number of rows. */
  listMoved: (title: string, position: number, count: number) => string;
}

/** A title in the middle of a sentence. "URL 1" stays as it is. */
const inline = (title: string): string =>
  title.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());

export const listStrings: Required<ListStrings> = {
  listRow: "Row",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} of ${inline(place)}`,
  listAdd: (rowLabel, place) => `Add ${inline(rowLabel)}${place ? ` to ${inline(place)}` : ""}`,
  listRemove: (title) => `Remove ${inline(title)}`,
  listMoveUp: (title) => `Move ${inline(title)} up`,
  listMoveDown: (title) => `Move ${inline(title)} down`,
  listDrag: (title) => `Reorder ${inline(title)}: drag, or use the arrow keys`,
  listButton: (text, title) => `${text} ${inline(title)}`,
  listAdded: (title) => `${title} added`,
  listRemoved: (title, count) => `${title} removed, ${count} left`,
  listMoved: (title, position, count) => `${title} moved to position ${position} of ${count}`,
};

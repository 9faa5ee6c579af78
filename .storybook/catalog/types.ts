/** One row of a props table. */
export interface PropDoc {
  name: string;
  description: string;
  /** The type as its author wrote it. */
  type: string;
  required: boolean;
  default?: string;
  /** What a control could set it to: any value of a kind, or one of a list. */
  accepts?: "boolean" | "number" | "text" | (string | number)[];
}

/** What the Storybook knows of one export of the package or of a block. */
export interface ExportDoc {
  description: string;
  props: PropDoc[];
  /** The element that takes the props which are not listed. */
  element?: string;
  /** The registry items that carry it, its own first. */
  items: string[];
  /** Where a copy is imported from. */
  copyPath: string;
}

/** The package's exports by name, and a block's as `<item>/<name>`. */
export type Catalog = Record<string, ExportDoc>;

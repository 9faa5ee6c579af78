import type { Route } from "../../registry/builder/copy-file";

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

export type { Route };

/** A registry item that carries an export, and where the app then imports it from. */
export interface Copy {
  item: string;
  from: string;
}

/** What the Storybook knows of one export of the package or of a block. */
export interface ExportDoc {
  description: string;
  props: PropDoc[];
  /** The element that takes the props which are not listed. */
  element?: string;
  /** Where an app imports it from when it has the package and no copy. */
  entryPoint: string;
  /** The items of each registry that carry it, its own first. */
  copies: Record<Route, Copy[]>;
}

/** The package's exports by name, and a block's as `<item>/<name>`. */
export type Catalog = Record<string, ExportDoc>;

/** One entry of a list in registry/items/. Its files and dependencies follow from its imports. */
export interface Item {
  /** Kebab-case and unique: the item is built as `r/<name>.json` and `r/ui/<name>.json`. */
  name: string;
  title: string;
  description: string;
  /**
   * What the person installing it will import: names that the package exports, such as
   * `"FormRoot"`, or files and folders from the project's root.
   */
  entries: string[];
  /** A source file that the item writes into the app's own `ui` folder, in place of the app's. */
  replaces?: string;
}

/** One entry of a list in registry/items/. Its files and dependencies follow from its imports. */
export interface Item {
  /** Kebab-case and unique: the item is built as `r/<name>.json`. */
  name: string;
  title: string;
  description: string;
  /** Files or folders, from the project's root, that the person installing it will import. */
  entries: string[];
}

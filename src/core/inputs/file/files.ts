const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];

/** A size in words, such as `1.5 kB`. */
export function formatSize(bytes: number, locale: string): string {
  const digits = `${Math.round(bytes)}`.length;
  const power = Math.min(UNITS.length - 1, Math.floor((digits - 1) / 3));
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: "unit",
    unit: UNITS[power],
    unitDisplay: power ? "short" : "long",
    maximumFractionDigits: 1,
  });
}

/** Two files with the same key are one file, chosen twice. */
export function fileKey({ name, size, lastModified }: File): string {
  return `${size} ${lastModified} ${name}`;
}

/** jsdom, under which apps test, can neither fill a file input nor make an object URL. */
export function handlesFiles(): boolean {
  return typeof DataTransfer !== "undefined";
}

/** Makes the native input hold `files`, so that they are what a form posts. */
export function holdFiles(input: HTMLInputElement, files: readonly File[]): void {
  const held = input.files!;
  const isSame = held.length === files.length && files.every((file, at) => file === held[at]);
  if (isSame || !handlesFiles()) return;
  // Testing Library's user-event locks `files` until the input is emptied.
  input.value = "";
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

export interface Drop {
  files: File[];
  hasFolders: boolean;
}

/** The files of a drop, and whether folders were among them. */
export function readDrop(transfer: DataTransfer): Drop {
  const all = [...transfer.files];
  // A drop that an app's test makes up may have no items.
  const items = [...(transfer.items ?? [])].filter(({ kind }) => kind === "file");
  const files = all.filter((_, index) => !items[index]?.webkitGetAsEntry?.()?.isDirectory);
  return { files, hasFolders: files.length < all.length };
}

import { STORED_KEY } from "../schema/stored-secret";
import { isGroup, itemsOf, joinName, toPosted } from "../schema/values";
import { rowsEntryName } from "./names";

export type Entry = [name: string, value: string | Blob];

/** The entries that post `value` under `name`. */
export function encodeValue(name: string, value: unknown, entries: Entry[] = []): Entry[] {
  const members = value instanceof Map ? [...value] : isGroup(value) && Object.entries(value);
  const rows = itemsOf(value);
  if (members) {
    for (const [key, member] of members) {
      if (key !== STORED_KEY) encodeValue(joinName(name, String(key)), member, entries);
    }
  } else if (rows) {
    // A FileList may be the value of a single file field, so it repeats its name.
    const isFileList = !Array.isArray(value) && !(value instanceof Set);
    let before = entries.length;
    for (const [index, row] of rows.entries()) {
      before = entries.length;
      encodeValue(isFileList ? name : joinName(name, index), row, entries);
    }
    // Nothing else would show the last row, or that the list is there and empty.
    if (before === entries.length && !isFileList)
      entries.push([rowsEntryName(name), `${rows.length}`]);
  } else {
    const posted = toPosted(value);
    if (posted !== undefined) entries.push([name, posted instanceof Blob ? posted : `${posted}`]);
  }
  return entries;
}

/** The FormData that `parseForm` reads back as `values`. */
export function encode(values: object): FormData {
  const formData = new FormData();
  for (const [name, value] of encodeValue("", values)) formData.append(name, value);
  return formData;
}

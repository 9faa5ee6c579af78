import { splitName } from "../schema/values";
import type { PostedEntry } from "../wire/decode";
import { MAX_NAME_LENGTH } from "../wire/limits";
import { LIST_PREFIX, ROWS_PREFIX } from "../wire/names";

/**
 * Sorts field names as they were posted, which is their order on the page. One that posted nothing,
 * such as an unticked box, comes after all those that are before it in `names`.
 */
export function inPostedOrder(names: string[], entries: readonly PostedEntry[]): string[] {
  if (names.length < 2) return names;
  // The rows of a repeated name are all posted under the list's.
  const listOf = (name: string): string => name.replace(/\.\d+$/, "");
  const wanted = new Set([...names, ...names.map(listOf)]);
  const places = new Map<string, number>();
  entries.forEach(([posted], place) => {
    if (posted.length > MAX_NAME_LENGTH) return;
    const keys = splitName(posted.replace(ROWS_PREFIX, "").replace(LIST_PREFIX, ""));
    let name = "";
    for (const key of keys.slice(0, 32)) {
      name = name ? `${name}.${key}` : key;
      if (wanted.has(name) && !places.has(name)) places.set(name, place);
    }
  });

  let latest = -1;
  const ranked = names.map((name) => {
    const place = places.get(name) ?? places.get(listOf(name)) ?? latest;
    latest = Math.max(latest, place);
    return { name, place };
  });
  return ranked.sort((a, b) => a.place - b.place).map(({ name }) => name);
}

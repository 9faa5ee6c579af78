/** Commas and semicolons as keyboards write them, and what parts the cells of a spreadsheet. */
const MARKS = ",;，；、،؛\\t\\r\\n";
const ITEM = `[ ]*"([^"]*(?:""[^"]*){0,999})"[ ]*(?![^${MARKS}])|[^${MARKS}]+`;

/**
 * The items of a list that is written as one text: `red, green, "black, matt"`. They are trimmed
 * unless quoted; blanks and repeats are left out. Lazy, so that a limit can stop it.
 */
export function* readListText(text: string): Generator<string> {
  const seen = new Set([""]);
  for (const [plain, quoted] of text.matchAll(new RegExp(ITEM, "g"))) {
    const item = quoted?.replaceAll('""', '"') ?? plain.trim();
    if (!seen.has(item)) yield item;
    seen.add(item);
  }
}

/** The text that `readListText` reads as `items`. */
export function writeListText(items: readonly string[]): string {
  const needsQuotes = new RegExp(`[${MARKS}]|^["\\s]|\\s$`);
  return items
    .map((item) => (needsQuotes.test(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join(", ");
}

/** Whether typing has just ended an item: the text stops at a mark, outside any quotes. */
export function endsItem(text: string): boolean {
  return new RegExp(`[${MARKS}]$`).test(text) && !/^ *"(?:[^"]|"")*$/.test(text);
}

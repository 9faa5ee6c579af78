/** What parts the cells of a spreadsheet. */
const BREAKS = "\\t\\r\\n";
/** Commas and semicolons as keyboards write them. */
const COMMAS = ",;，；、،؛";
const MARKS = COMMAS + BREAKS;

function itemsBetween(marks: string, text: string): Iterable<RegExpExecArray> {
  const item = `[ ]*"([^"]*(?:""[^"]*){0,999})"[ ]*(?![^${marks}])|[^${marks}]+`;
  return text.matchAll(new RegExp(item, "g"));
}

/**
 * Whether the text is cells of a spreadsheet: line breaks or tabs part some of its items, and every
 * comma stands between two words, as in `Smith, Jo`. One that ends a line, or stands
 * beside a quoted item, is a separator.
 */
function isCells(text: string): boolean {
  const comma = new RegExp(`[${COMMAS}]`);
  let hasBreak = false;
  let wasQuoted = false;
  let end: number | undefined;
  for (const { 0: item, 1: quoted, index } of itemsBetween(MARKS, text)) {
    if (!item.trim()) continue;
    const gap = text.slice(end ?? index, index);
    const isQuoted = quoted !== undefined;
    if ((gap.length > 1 || wasQuoted || isQuoted) && comma.test(gap)) return false;
    wasQuoted = isQuoted;
    hasBreak ||= !!gap && !comma.test(gap);
    end = index + item.length;
  }
  return hasBreak;
}

/**
 * The items of a list that is written as one text: `red, green, "black, matt"`, or pasted cells,
 * whose commas are their own. They are trimmed unless quoted; blanks and repeats are left out.
 * Lazy, so that a limit can stop it.
 */
export function* readListText(text: string): Generator<string> {
  const seen = new Set([""]);
  const hasCells = /[\t\r\n]/.test(text) && isCells(text);
  for (const [plain, quoted] of itemsBetween(hasCells ? BREAKS : MARKS, text)) {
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

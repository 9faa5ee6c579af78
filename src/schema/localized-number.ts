import { readNumberFormat } from "./number-format";
import type { NumberReader } from "./options";
import { toAscii } from "./read-text";

const MAX_CACHED = 256;
const MAX_LENGTH = 500;
/** One number for each plural form that a unit's or a currency's name may take. */
const SAMPLES = [-1234567890.5, 0, 1, 2, 3, 11, 1e6];
const SPACE = /\s+/g;
/** `25,-`, `25.–`, `25:-` and `25/-` say that there are no cents. The dash is no minus sign. */
const ROUND_PRICE = /(\d)[.,:/] ?(?:--?|[—―=])$/;
/** In Japan a dash alone closes an amount: `¥1,000-`. */
const JAPANESE_ROUND_PRICE = /(\d)\.? ?(?:--?|[—―=])$/;

const readers = new Map<string, NumberReader | undefined>();

/**
 * The reader for a declaration from `encodeNumberFormat`; `undefined` if `Intl` does not know it.
 *
 * Built on `Intl` alone: `@internationalized/number` takes a group separator anywhere (`7,25` as
 * 725), rounds percentages, and keeps a parser for ever for each tag that a client cares to send.
 */
export function localizedNumberReader(declaration: string): NumberReader | undefined {
  if (declaration.length > MAX_LENGTH) return undefined;
  if (!readers.has(declaration)) {
    if (readers.size >= MAX_CACHED) readers.delete(readers.keys().next().value!);
    readers.set(declaration, createReader(declaration));
  }
  return readers.get(declaration);
}

interface Notation {
  decimal: string;
  group: string;
  /** Digits in the last group, and in those before it: 3 and 2 in India. */
  groupSizes: [last: number, earlier: number];
  /** Currency signs, units and so on, longest first. */
  labels: string[];
  /** From 0 to 9. */
  digits: string[];
}

function createReader(declaration: string): NumberReader | undefined {
  const { locale, ...options } = readNumberFormat(declaration);
  let notation: Notation;
  try {
    // An unknown language would otherwise be read in the machine's own.
    if (!Intl.NumberFormat.supportedLocalesOf(locale).length) return undefined;
    notation = notationOf(locale, options);
  } catch {
    return undefined;
  }

  const roundPrice = /^ja\b/i.test(locale) ? JAPANESE_ROUND_PRICE : ROUND_PRICE;

  return (typed) => {
    if (typed.length > MAX_LENGTH) return undefined;
    let text = normalize(typed);
    for (const label of notation.labels) text = withoutLabel(text, label);
    text = text.replace(/\p{Lo}|〇/gu, (c) => `${notation.digits.indexOf(c)}`.replace("-1", "?"));
    text = text.trim().replace(roundPrice, "$1");
    if (options.currencySign === "accounting") text = text.replace(/^\((.*)\)$/, "-$1");

    const [, before = "", body = "", after = ""] = /^([+-]?)([^+-]*)(-?)$/.exec(text) ?? [];
    const digits = readDigits(body.trim(), notation);
    if (digits === undefined || (before && after)) return undefined;
    // Moving the point in the text is exact; 1.1 / 100 is not.
    const number = Number(`${before}${after}${digits}e${options.style === "percent" ? -2 : 0}`);
    return Number.isFinite(number) ? number + 0 : undefined;
  };
}

/** One spelling for the marks that keyboards and locales write in several ways. */
function normalize(text: string): string {
  // The Arabic decimal mark is kept from `toAscii`, which would make it a point.
  const marks = text.replace(/[\u066b\u060c]/g, ",").replace(/[\u066c’ʼ]/g, "'");
  return toAscii(marks).replace(SPACE, " ").replace("￥", "¥").toLowerCase();
}

/** A label between digits stays, and makes the text unreadable: `7€250` is not 7,250. */
function withoutLabel(text: string, label: string): string {
  const at = text.indexOf(label);
  const [before, after] = [text.slice(0, at), text.slice(at + label.length)];
  return at < 0 || (/\d/.test(before) && /\d/.test(after)) ? text : before + after;
}

function notationOf(locale: string, options: Intl.NumberFormatOptions): Notation {
  const format = new Intl.NumberFormat(locale, {
    ...options,
    minimumFractionDigits: 0,
    maximumFractionDigits: 3,
  });
  const parts = format.formatToParts(1234567890.12345);
  const valuesOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const mark = (type: string): string => normalize(`0${valuesOf(type)[0] ?? " "}0`).slice(1, -1);
  const sizes = valuesOf("integer").map((digits) => [...digits].length);

  const labels = SAMPLES.flatMap((sample) => format.formatToParts(sample))
    .filter(({ type }) => /currency|unit|percent|literal/.test(type))
    .map(({ value }) => value.replace(/^[()]$/, ""));
  if (options.style === "percent") labels.push("%");
  if (options.style === "currency") {
    const narrow = new Intl.NumberFormat(locale, { ...options, currencyDisplay: "narrowSymbol" });
    const sign = narrow.formatToParts(1).find(({ type }) => type === "currency");
    labels.push(options.currency!, sign?.value ?? "");
  }
  return {
    decimal: mark("decimal"),
    group: mark("group"),
    groupSizes: [sizes.at(-1)!, sizes.at(-2) ?? 3],
    labels: [...new Set(labels.map(normalize))]
      .filter((label) => !/^[() ]*$/.test(label))
      .sort((a, b) => b.length - a.length),
    digits: [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
  };
}

/** Plain decimal digits, provided that every separator is where the locale would put it. */
function readDigits(text: string, { decimal, group, groupSizes }: Notation): string | undefined {
  // Where a point cannot be a group separator, it can only mean decimals.
  const point = group !== "." && !text.includes(decimal) ? "." : decimal;
  const [whole = "", fraction = "", extra] = text.split(point);
  const groups = whole.split(whole.includes(group) ? group : " ");
  const [last, earlier] = groupSizes;
  const [first = "", ...rest] = groups;
  const grouped = (size: number): boolean =>
    /^[1-9]/.test(first) &&
    first.length <= size &&
    rest.every((digits, index) => digits.length === (index === rest.length - 1 ? last : size));

  if (extra !== undefined || (rest.length && !grouped(earlier) && !grouped(last))) return undefined;
  const digits = `${groups.join("")}.${fraction}`;
  return /^(\d+\.\d*|\.\d+)$/.test(digits) ? digits : undefined;
}

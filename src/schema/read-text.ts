import type { Option } from "./plan";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const digitValues = new Map<string, string>();

/** Unicode lays each script's digits out from 0 to 9, in whole runs of ten. */
function digitValue(digit: string): string {
  if (!digitValues.has(digit)) {
    const code = digit.codePointAt(0)!;
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    digitValues.set(digit, `${(code - zero) % 10}`);
  }
  return digitValues.get(digit)!;
}

/** Trims, and turns the digits and signs of other keyboards into ASCII. */
export function toAscii(text: string): string {
  // No number or date is this long.
  if (text.length > 5000 || !/[^!-~]/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[\u2212\u2010-\u2013\u30fc]/g, "-")
    .replace(/[\u066b\u3002]/g, ".")
    .replace(/\p{Cf}/gu, "")
    .trim();
}

export function readNumber(text: string): number | undefined {
  const isDecimal = DECIMAL.test(text) || DECIMAL.test((text = toAscii(text)));
  // Adding zero turns -0 into 0.
  const number = isDecimal ? Number(text) + 0 : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function readBigInt(text: string): bigint | undefined {
  const ascii = toAscii(text);
  // Converting digits to a BigInt takes more than linear time.
  return /^[+-]?\d{1,4096}$/.test(ascii) ? BigInt(ascii) : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  if (text === "on" || /^(on|true|1|yes)$/i.test(text.trim())) return true;
  return /^(off|false|0|no)$/i.test(text.trim()) ? false : undefined;
}

export function readString(text: string): string {
  if (!text.includes("\r")) return text;
  // One `replace` over megabytes of line ends takes over a hundred bytes of memory for each.
  return text.replace(/[^]{1,10000}\n?/g, (piece) => piece.split(/\r\n?/).join("\n"));
}

export function readOption(text: string, options: Option[]): Option | undefined {
  if (options.includes(text)) return text;
  const readings = [
    readString(text),
    readNumber(text),
    readBigInt(text),
    readBoolean(text),
    text.trim(),
  ];
  return readings.find((value) => options.includes(value!));
}

/** Helpers that a generated module declares for itself when it needs them, so it imports only Zod. */
export const PRELUDE = {
  decimalText: String.raw`/** A decimal as exact text: Prisma takes it as it is, and a JavaScript number would round it. */
function decimalText(wholeDigits?: number, places?: number) {
  const text = z
    .string()
    .trim()
    .overwrite((value) =>
      value
        .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize("NFKC"))
        .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
        .replace(/\u066b/, ".")
        .replace(/^\u2212/, "-")
        .replace(/^\+(?=[\d.])/, ""),
    )
    .refine((value) => !/\d,\d/.test(value), {
      error: "Use a point for decimals and no commas, like 1234.5",
      abort: true,
    })
    .refine((value) => /^-?(\d+(\.\d*)?|\.\d+)$/.test(value), {
      error: "Enter a number",
      abort: true,
    });
  if (wholeDigits === undefined || places === undefined) return text;
  return text
    .refine((value) => value.replace(/^-?0*|\..*/g, "").length <= wholeDigits, {
      error: "Enter a number with at most " + wholeDigits + " digits before the point",
    })
    .refine((value) => !/[1-9]/.test(value.replace(/^[^.]*\.?/, "").slice(places)), {
      error: places === 0 ? "Enter a whole number" : "Use at most " + places + " decimal places",
    });
}`,

  compareDecimals: `/** Negative, zero or positive as the first is less than, equal to or more than the second. */
function compareDecimals(first: string, second: string): number {
  const width = Math.max(first.length, second.length);
  const read = (text: string) => {
    const [whole = "", fraction = ""] = text.replace("-", "").split(".");
    const digits = whole.padStart(width, "0") + fraction.padEnd(width, "0");
    return { digits, sign: !/[1-9]/.test(digits) ? 0 : text.startsWith("-") ? -1 : 1 };
  };
  const [a, b] = [read(first), read(second)];
  if (a.sign !== b.sign) return a.sign - b.sign;
  return a.digits === b.digits ? 0 : a.digits > b.digits ? a.sign : -a.sign;
}`,

  maxBytes: `/** The column's limit is in bytes, and a letter outside ASCII takes two to four. */
function maxBytes(limit: number) {
  return z.superRefine((text: string, context) => {
    const bytes = new TextEncoder().encode(text).length;
    if (bytes <= limit) return;
    const fitting = text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(limit)).read);
    const maximum = Array.from(fitting).length;
    context.addIssue({ code: "too_big", origin: "string", maximum, inclusive: true });
  });
}`,

  parseJson: String.raw`type Json = string | number | boolean | (Json | null)[] | { [key: string]: Json | null };

/** Prisma refuses a bare null for a Json column. It stores this as JSON's null. */
const jsonNull = { toJSON: () => null };

/** Where text stops being JSON. Each engine words JSON.parse's error its own way, some with no place. */
function jsonMistakeIndex(text: string): number {
  const space = /[ \t\r\n]*/y;
  const token =
    /"[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[{}[\],:]/y;
  // Each kind of token goes by its first character, and 0 stands for numbers and words.
  const valueStarts = '"0{[';
  const closers: string[] = [];
  let allowed = valueStarts;
  let expectsKey = false;
  for (;;) {
    space.test(text);
    const index = (token.lastIndex = space.lastIndex);
    const kind = token.exec(text)?.[0].charAt(0).replace(/[-\w]/, "0");
    if (!kind || !allowed.includes(kind)) return index;
    space.lastIndex = token.lastIndex;

    if (kind === "{" || kind === "[") closers.push(kind === "{" ? "}" : "]");
    if (kind === "}" || kind === "]") closers.pop();
    const closer = closers[closers.length - 1] ?? "";
    const wasKey: boolean = expectsKey && kind === '"';
    expectsKey = closer === "}" && (kind === "{" || kind === ",");
    if (kind === "{" || kind === "[") allowed = (expectsKey ? '"' : valueStarts) + closer;
    else if (kind === "," || kind === ":") allowed = expectsKey ? '"' : valueStarts;
    else allowed = wasKey ? ":" : closer && "," + closer;
  }
}

function parseJson(text: string | null | undefined, context: z.RefinementCtx): Json | typeof jsonNull {
  try {
    return (JSON.parse(text ?? "null") as Json | null) ?? jsonNull;
  } catch {
    const lines = (text ?? "").slice(0, jsonMistakeIndex(text ?? "")).split("\n");
    const column = (lines[lines.length - 1] ?? "").length + 1;
    context.addIssue("Enter valid JSON. Check line " + lines.length + ", column " + column);
    return z.NEVER;
  }
}`,

  readBytes: `async function readBytes(file: { arrayBuffer(): Promise<ArrayBuffer> }) {
  return new Uint8Array(await file.arrayBuffer());
}`,

  timeAsDate: `/** Prisma holds a time of day as that time on 1 January 1970, UTC. */
function timeAsDate(time: string): Date {
  return new Date("1970-01-01T" + time + "Z");
}`,
};

export type Helper = keyof typeof PRELUDE;

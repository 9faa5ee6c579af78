/** How a number field is written: its locale, and the `Intl` options that change its meaning. */
export interface NumberFormat extends Pick<
  Intl.NumberFormatOptions,
  "style" | "currency" | "currencyDisplay" | "currencySign" | "unit" | "unitDisplay"
> {
  locale: string;
}

const KEYS = [
  "style",
  "currency",
  "currencyDisplay",
  "currencySign",
  "unit",
  "unitDisplay",
] as const;

/** The value of a `__locale.` entry: `de-DE`, or `de-DE;style=currency;currency=EUR`. */
export function encodeNumberFormat(locale: string, options: Intl.NumberFormatOptions = {}): string {
  const { numberingSystem } = options;
  const tag = numberingSystem ? new Intl.Locale(locale, { numberingSystem }).toString() : locale;
  return tag + KEYS.map((key) => (options[key] ? `;${key}=${options[key]}` : "")).join("");
}

/** The inverse of `encodeNumberFormat`. Whether `Intl` knows the parts is not checked. */
export function readNumberFormat(declaration: string): NumberFormat {
  const [locale = "", ...pairs] = declaration.split(";");
  const options = pairs
    .map((pair) => pair.split("="))
    .filter(([key]) => KEYS.includes(key as "style"));
  return { ...Object.fromEntries(options), locale: locale.trim() };
}

/** A phrase in each plural form of a language. `#` stands for the count. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

type LimitMessage = (limit: string, day?: Date, formLocale?: string) => string;

/** What a translation needs to put a count, a number or a day into its sentences. */
export interface Grammar {
  /** Picks the form that suits a count. */
  plural: (forms: PluralForms) => (count: number | string) => string;
  /** A message whose `{limit}` is a number or a size, written with the locale's decimal mark. */
  withNumber: (text: string) => LimitMessage;
  /** A message whose `{limit}` is a day, written in words. */
  withDay: (text: string) => LimitMessage;
  /** Joins labels as a sentence would: "A, B and C". */
  list: (labels: string[]) => string;
}

const languageOf = (locale: string): string => locale.split("-")[0]!.toLowerCase();

const fill = (text: string, limit: string): string => text.replace("{limit}", () => limit);

const decimalMarkOf = (locale: string): string =>
  (0.5).toLocaleString(locale, { numberingSystem: "latn" }).charAt(1);

/** The grammar of the translation whose own locale is `locale`. */
export function grammarOf(locale: string): Grammar {
  const rules = new Intl.PluralRules(locale);
  // The form's region decides how figures are written: es-MX has a point where es has a comma.
  const regional = (formLocale = locale): string =>
    languageOf(formLocale) === languageOf(locale) ? formLocale : locale;

  return {
    plural: (forms) => (count) => {
      // `zero` may be given in any language: Portuguese counts 0 as `one`, yet says "0 opções".
      const exact = Number(count) === 0 ? forms.zero : undefined;
      const form = exact ?? forms[rules.select(Number(count))] ?? forms.other;
      return form.replace("#", String(count));
    },
    // Thousands are not grouped, as a limit may be a year.
    withNumber: (text) => (limit, _day, formLocale) =>
      fill(text, limit.replace(".", decimalMarkOf(regional(formLocale)))),
    withDay: (text) => (limit, day, formLocale) => {
      const style = { dateStyle: "long", timeZone: "UTC", calendar: "gregory" } as const;
      const words = day?.toLocaleDateString(regional(formLocale), style);
      // A limit with a time comes without `day`, already written in the form's locale and zone.
      return fill(text, words?.replace(/\s/g, " ") ?? limit);
    },
    list: (labels) => new Intl.ListFormat(locale).format(labels),
  };
}

/** A title in the middle of a sentence. "URL 1" stays as it is. */
export const inline = (title: string): string =>
  title.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());

const ACRONYM = /^(id|url|uri|uuid|api|ip|sku|sms|seo|html|json)(?=s?$)/;

/** A key as a label: `firstName` and `FIRST_NAME` give "First name", `imageURL` "Image URL". */
export function humanize(key: string): string {
  const isShouted = key === key.toUpperCase();
  const text = key
    .replace(
      /(?<=[\p{Ll}\d])(?=\p{Lu}\p{L})|(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu,
      " ",
    )
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) => (!isShouted && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()))
    .map((word) => word.replace(ACRONYM, (short) => short.toUpperCase()))
    .join(" ");
  return text.replace(/^./u, (letter) => letter.toUpperCase()) || key;
}

/** Labels for an enum's values. Codes such as `USD` or `en-GB` stay as they are. */
export function humanizeOptions(values: string[]): string[] {
  const areNames = values.every((value) => /^(\p{L}[\p{L}\d_]*|\p{Ll}[\p{Ll}-]*)$/u.test(value));
  const areCodes = values.every((value) => /^[A-Z\d]{1,3}$/.test(value));
  const labels = values.map(humanize);
  return areNames && !areCodes && new Set(labels).size === values.length ? labels : values;
}

const SINGULARS: [plural: RegExp, singular: string][] = [
  [/(child)ren$/i, "$1"],
  [/(p)eople$/i, "$1erson"],
  [/\b(news|series|species)$/i, "$1"],
  [/(movie|cookie|cache)s$/i, "$1"],
  [/ies$/, "y"],
  [/(ss|x|ch|sh|status|alias)es$/i, "$1"],
  [/([^siu])s$/, "$1"],
];

/** What one row is called, for a list with an English name: "Addresses" gives "Address". */
export function singularOf(label: string): string {
  const rule = SINGULARS.find(([plural]) => plural.test(label));
  return rule ? label.replace(...rule) : label;
}

/** "Team ID" gives "Team", and "Category IDs" gives "Categories". */
export function withoutId(label: string): string {
  const [, thing, isPlural] = /^(.+) ID(s?)$/.exec(label) ?? [];
  if (!thing || !isPlural) return thing ?? label;
  return `${thing.replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|ch|sh)$/, "$1e")}s`;
}

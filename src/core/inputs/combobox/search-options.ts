import type { OptionValue } from "../options";

/** An option as a combobox handles it. */
export interface Choice {
  /** The value as it is posted, by which options are told apart. */
  value: string;
  /** The value that the form gets. */
  typed: OptionValue;
  label: string;
  disabled?: boolean;
}

/** Letters that Unicode does not split into a base and an accent, as people type them. */
const SPELLINGS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ħ: "h",
  ı: "i",
  ς: "σ",
  "’": "'",
};

/** Text without case or accents. Marks that make another letter, as in kana and Hindi, stay. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05bd\u064b-\u0655]/g, "")
    .replace(/[ßæœøłđðþħıς’]/g, (letter) => SPELLINGS[letter]!)
    .trim();
}

const folded = new WeakMap<Choice, string>();

/** The choices whose label has every word of `query`: the same text first, then those it begins. */
export function search(choices: readonly Choice[], query: string): readonly Choice[] {
  const wanted = fold(query);
  if (!wanted) return choices;
  const words = wanted.split(/\s+/);
  const ranks: Choice[][] = [[], [], []];
  for (const choice of choices) {
    if (!folded.has(choice)) folded.set(choice, fold(choice.label));
    const label = folded.get(choice)!;
    if (!words.every((word) => label.includes(word))) continue;
    ranks[label === wanted ? 0 : label.startsWith(wanted) ? 1 : 2]!.push(choice);
  }
  return ranks.flat();
}

/** The one choice whose label is `text`, whatever its case and accents. */
export function matchLabel(choices: readonly Choice[], text: string): Choice | undefined {
  const wanted = fold(text);
  const [match, rival] = choices.filter(({ label }) => fold(label) === wanted);
  return rival ? undefined : match;
}

/** Autofill writes a country or a state as its name, or as its code. */
export function matchAutofill(choices: readonly Choice[], text: string): Choice | undefined {
  const enabled = choices.filter((choice) => !choice.disabled);
  const wanted = fold(text);
  return matchLabel(enabled, text) ?? enabled.find(({ value }) => fold(value) === wanted);
}

import type { OptionValue } from "../options";

/** An option as a combobox handles it. */
export interface Choice {
  /** The value as it is posted, by which options are told apart. */
  value: string;
  /** The value that the form gets. */
  typed: OptionValue;
  label: string;
  description?: string;
  disabled?: boolean;
  /** The row that offers to make an option of the typed text, which is its label. */
  isNew?: boolean;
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

const folded = new WeakMap<Choice, [label: string, withDescription: string]>();

function foldedTexts(choice: Choice): [label: string, withDescription: string] {
  const { label, description = "" } = choice;
  if (!folded.has(choice)) folded.set(choice, [fold(label), fold(`${label} ${description}`)]);
  return folded.get(choice)!;
}

/**
 * The choices that have every word of `query`. A label that is the query comes first, then those
 * that it begins, then other labels, and last the choices that need their description to match.
 */
export function search(choices: readonly Choice[], query: string): readonly Choice[] {
  const wanted = fold(query);
  if (!wanted) return choices;
  const words = wanted.split(/\s+/);
  const ranks: Choice[][] = [[], [], [], []];
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  for (const choice of choices) {
    const [label, whole] = foldedTexts(choice);
    if (!hasWords(whole)) continue;
    const rank = [label === wanted, label.startsWith(wanted), hasWords(label), true].indexOf(true);
    ranks[rank]!.push(choice);
  }
  return ranks.flat();
}

/** The choices whose label is `text`, whatever its case and accents. */
export function withLabel(choices: readonly Choice[], text: string): Choice[] {
  const wanted = fold(text);
  return choices.filter((choice) => foldedTexts(choice)[0] === wanted);
}

/** The one choice whose label is `text`. */
export function matchLabel(choices: readonly Choice[], text: string): Choice | undefined {
  const [match, rival] = withLabel(choices, text);
  return rival ? undefined : match;
}

/** Autofill writes a country or a state as its name, or as its code. */
export function matchAutofill(choices: readonly Choice[], text: string): Choice | undefined {
  const enabled = choices.filter((choice) => !choice.disabled);
  const wanted = fold(text);
  return matchLabel(enabled, text) ?? enabled.find(({ value }) => fold(value) === wanted);
}

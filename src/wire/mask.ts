import { toAscii } from "../schema/read-text";

/** One position of a mask: the character that stands there, or the kind that is typed there. */
export type MaskPart = string | { accepts: RegExp; isCapital?: boolean };

const MAX_MASK_LENGTH = 100;
const MAX_TEXT_LENGTH = 500;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

const TYPED_PARTS: Record<string, MaskPart> = {
  "0": { accepts: /[0-9]/ },
  a: { accepts: /[A-Za-z]/ },
  A: { accepts: /[A-Za-z]/, isCapital: true },
  "*": { accepts: /[0-9A-Za-z]/ },
  "#": { accepts: /[0-9A-Za-z]/, isCapital: true },
};

/** The positions of a mask such as `000-000`. A backslash makes the next character a fixed one. */
export function maskParts(mask: string): MaskPart[] {
  return Array.from(
    mask.matchAll(/\\(.)|./gs),
    ([character, escaped]) => escaped ?? TYPED_PARTS[character] ?? character,
  );
}

/**
 * `text` as the mask writes it, whatever spaces and punctuation it was typed with. Text that does
 * not fit is given back as it is, for the schema to refuse: nothing is dropped to make it fit.
 */
export function applyMask(text: string, mask: string): string {
  if (mask.length > MAX_MASK_LENGTH || text.length > MAX_TEXT_LENGTH) return text;
  const typed = [...toAscii(text)].filter((character) => LETTER_OR_DIGIT.test(character));
  let written = "";
  // Fixed characters are written only once something follows them, or the mask is full.
  let fixed = "";

  for (const part of maskParts(mask)) {
    if (typeof part === "string") {
      fixed += part;
      if (typed[0] === part) typed.shift();
      continue;
    }
    const character = typed.shift();
    if (character === undefined) return written || text;
    if (!part.accepts.test(character)) return text;
    written += fixed + (part.isCapital ? character.toUpperCase() : character);
    fixed = "";
  }
  return typed.length || !written ? text : written + fixed;
}

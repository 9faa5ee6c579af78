import type { MaskitoOptions } from "@maskito/core";
import { toAscii } from "../../../schema/read-text";
import { maskParts } from "../../../wire/mask";

/** A mask such as `000-000`, as Maskito takes it. */
export function maskitoOptionsOf(mask: string): MaskitoOptions {
  const parts = maskParts(mask);
  const fixed = new Set(parts.filter((part) => typeof part === "string"));
  // Other keyboards' digits, such as ١ or １, count as 0 to 9.
  const plain = (text: string): string =>
    text.replace(/[^ -~]/gu, (character) =>
      fixed.has(character) ? character : toAscii(character),
    );

  function withCapitals(text: string): string {
    return text.replace(/[a-z]/g, (letter, at: number) => {
      const part = parts[at];
      return typeof part === "object" && part.isCapital ? letter.toUpperCase() : letter;
    });
  }

  return {
    mask: parts.map((part) => (typeof part === "string" ? part : part.accepts)),
    preprocessors: [
      ({ elementState, data }) => ({
        elementState: { ...elementState, value: plain(elementState.value) },
        data: plain(data),
      }),
    ],
    postprocessors: [({ value, selection }) => ({ value: withCapitals(value), selection })],
  };
}

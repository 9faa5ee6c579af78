/** Where `text` occurs in `bytes`. Knuth-Morris-Pratt, so always one pass. */
export function* positionsOf(text: string, bytes: Uint8Array): Generator<number> {
  const pattern = new TextEncoder().encode(text);
  const fallback = [0];
  const advance = (matched: number, byte: number | undefined): number => {
    while (matched && byte !== pattern[matched]) matched = fallback[matched - 1]!;
    return byte === pattern[matched] ? matched + 1 : 0;
  };
  for (let at = 1; at < pattern.length; at++) {
    fallback.push(advance(fallback[at - 1]!, pattern[at]));
  }

  for (let at = 0, matched = 0; at < bytes.length; at++) {
    if (!matched && (at = bytes.indexOf(pattern[0]!, at)) < 0) return;
    matched = advance(matched, bytes[at]);
    if (matched === pattern.length) {
      yield at + 1 - matched;
      matched = 0;
    }
  }
}

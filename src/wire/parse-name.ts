const DOT = 46;
const OPEN = 91;

/**
 * The first `most` keys of a posted name. `tags[]` ends in the key
 * `""`. A name that breaks the grammar (`a..b`, `a[0`, `a[0]b`) has no keys.
 */
export function parseName(name: string, most: number): string[] {
  const keys: string[] = [];
  let at = 0;
  while (at < name.length && keys.length < most) {
    if (name.charCodeAt(at) === OPEN) {
      const close = name.indexOf("]", at);
      if (close < 0) return [];
      keys.push(name.slice(at + 1, close));
      at = close + 1;
      continue;
    }
    if (at && name.charCodeAt(at++) !== DOT) return [];
    const start = at;
    while (at < name.length && name.charCodeAt(at) !== DOT && name.charCodeAt(at) !== OPEN) at++;
    if (at === start) return [];
    keys.push(name.slice(start, at));
  }
  return keys;
}

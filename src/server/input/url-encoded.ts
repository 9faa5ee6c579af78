import type { PostedEntry } from "../../wire/decode";
import type { Decode } from "./charset";

const [SPACE, PERCENT, AMPERSAND, PLUS, EQUALS] = [32, 37, 38, 43, 61];

const decodeLeniently: Decode = (bytes) =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

function hexValue(byte = 0): number {
  if (byte >= 48 && byte <= 57) return byte - 48;
  const lower = byte | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : NaN;
}

/**
 * Reads a URL-encoded body as `URLSearchParams` does, overwriting `bytes` as it goes. Node's own
 * parser joins a string for each `+`, which takes a gigabyte for a body that is within the limit.
 */
export function parseUrlEncoded(
  bytes: Uint8Array,
  decode: Decode = decodeLeniently,
): PostedEntry[] {
  const unescape = (text: Uint8Array): string => {
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      const byte = text[at]!;
      const escaped = byte === PERCENT ? hexValue(text[at + 1]) * 16 + hexValue(text[at + 2]) : -1;
      if (escaped >= 0) at += 2;
      text[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
    }
    return decode(text.subarray(0, length));
  };

  const entries: PostedEntry[] = [];
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(AMPERSAND, start);
    const pair = bytes.subarray(start, found < 0 ? bytes.length : found);
    start += pair.length + 1;
    if (!pair.length) continue;
    const equals = pair.indexOf(EQUALS);
    const split = equals < 0 ? pair.length : equals;
    entries.push([unescape(pair.subarray(0, split)), unescape(pair.subarray(split + 1))]);
  }
  return entries;
}

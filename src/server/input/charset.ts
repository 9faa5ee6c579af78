import { Refusal } from "../../wire/limits";

export type Decode = (bytes: Uint8Array) => string;

/** Reads text in `charset`. Bytes that are not such text are refused, never replaced. */
export function decoderFor(charset = "utf-8"): Decode {
  const decoder = orRefuse(() => new TextDecoder(charset, { fatal: true, ignoreBOM: true }));
  if (decoder.encoding === "utf-8") return (bytes) => orRefuse(() => decoder.decode(bytes));
  // Unless it streams, Node reads Windows-1252 as Latin-1, which has no € or curly quotes.
  return (bytes) => orRefuse(() => decoder.decode(bytes, { stream: true }) + decoder.decode());
}

function orRefuse<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new Refusal("encoding");
  }
}

export interface Encoded {
  bytes: Uint8Array;
  charset?: string;
}

/** Takes off a byte-order mark, which outranks a declared charset. UTF-16 comes back as UTF-8. */
export function withoutByteOrderMark({ bytes, charset }: Encoded): Encoded {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { bytes: bytes.subarray(3) };
  const isLittleEndian = first === 0xff && second === 0xfe;
  if (!isLittleEndian && !(first === 0xfe && second === 0xff)) return { bytes, charset };
  const text = decoderFor(isLittleEndian ? "utf-16le" : "utf-16be")(bytes.subarray(2));
  return { bytes: new TextEncoder().encode(text) };
}

/** Text with one character for each byte, as a header is before its encoding is known. */
export function toByteText(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
}

export function fromByteText(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

import type { Posted, PostedEntry } from "../../wire/decode";
import { Refusal, type Limits } from "../../wire/limits";
import { positionsOf } from "./byte-search";
import { decoderFor, toByteText, withoutByteOrderMark, type Encoded } from "./charset";
import type { Header } from "./header";
import { parseJson, readTyped } from "./json";
import { parseMultipart } from "./multipart";
import { parseUrlEncoded } from "./url-encoded";

const [LF, CR, AMPERSAND] = [10, 13, 38];
const CHARSET_ENTRY = "_charset_=";

export type BodyFormat = "url-encoded" | "multipart" | "json";

/** Throws a `Refusal` for a content type that no form is sent in. */
export function formatOf({ value, parameters }: Header): BodyFormat {
  if (value === "application/x-www-form-urlencoded") return "url-encoded";
  if (/^application\/(.+\+)?json$/.test(value)) return "json";
  const hasBoundary = /^[ -~]{1,70}$/.test(parameters.get("boundary") ?? "");
  if (value === "multipart/form-data" && hasBoundary) return "multipart";
  throw new Refusal("malformed");
}

/** Gathers entries up to their limit. A byte-order mark is no part of the first name. */
export function collect(source: Iterable<PostedEntry>, limits: Limits): Posted {
  const entries: PostedEntry[] = [];
  for (const entry of source) {
    if (entries.push(entry) > limits.entries) throw new Refusal("entries");
  }
  const [first] = entries;
  if (first?.[0].startsWith("\ufeff")) entries[0] = [first[0].slice(1), first[1]];
  return { entries };
}

/** Reads the bytes of a body by its content type. */
export function parseBody(body: Uint8Array, type: Header, limits: Limits): Posted {
  const encoded = withoutByteOrderMark({
    bytes: body,
    charset: type.parameters.get("charset") || undefined,
  });
  const { bytes, charset } = encoded;
  switch (formatOf(type)) {
    case "json":
      return readTyped(parseJson(decoderFor(charset)(bytes), limits), limits);
    case "multipart":
      return collect(parseMultipart(bytes, type.parameters.get("boundary")!, charset), limits);
    case "url-encoded":
      return collect(readUrlEncoded(encoded, limits), limits);
  }
}

function readUrlEncoded({ bytes, charset }: Encoded, limits: Limits): PostedEntry[] {
  let count = 1;
  for (let at = bytes.indexOf(AMPERSAND); at >= 0; at = bytes.indexOf(AMPERSAND, at + 1)) {
    if (++count > limits.entries) throw new Refusal("entries");
  }
  // A value's own line ends are escaped. This one is from a file that was posted as the body.
  let end = bytes.length;
  while (bytes[end - 1] === LF || bytes[end - 1] === CR) end--;
  return parseUrlEncoded(bytes.subarray(0, end), decoderFor(charset ?? declaredCharset(bytes)));
}

/** A browser fills a hidden input called `_charset_` with the encoding that it used. */
function declaredCharset(bytes: Uint8Array): string | undefined {
  for (const at of positionsOf(CHARSET_ENTRY, bytes)) {
    if (at > 0 && bytes[at - 1] !== AMPERSAND) continue;
    const start = at + CHARSET_ENTRY.length;
    return /^[\w-]+/.exec(toByteText(bytes.subarray(start, start + 40)))?.[0];
  }
  return undefined;
}

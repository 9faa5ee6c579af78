import { labelsByName } from "../../schema/file-types";
import type { PostedEntry } from "../../wire/decode";
import { Refusal } from "../../wire/limits";
import { positionsOf } from "./byte-search";
import { decoderFor, fromByteText, toByteText, type Decode } from "./charset";
import { parseHeader, type Header } from "./header";

const [TAB, LF, CR, SPACE, DASH] = [9, 10, 13, 32, 45];
const MAX_HEADER_BYTES = 16_384;
const CHARSET_NAME = "_charset_";
const NO_HEADER: Header = { value: "", parameters: new Map() };

/**
 * Reads a multipart body, one entry at a time so that a limit can stop it. The platforms' parsers
 * build every entry first, read all text as UTF-8, and differ in what they refuse: Node's takes no
 * unquoted name, which is how .NET writes them.
 */
export function* parseMultipart(
  bytes: Uint8Array,
  boundary: string,
  charset?: string,
): Generator<PostedEntry> {
  const decode = decoderFor(declaredCharset(bytes, boundary) ?? charset);
  for (const part of partsOf(bytes, boundary)) yield readPart(part, decode);
}

/** A browser posts `_charset_` where its input stands, which may be after the fields. */
function declaredCharset(bytes: Uint8Array, boundary: string): string | undefined {
  const [first] = positionsOf(CHARSET_NAME, bytes);
  if (first === undefined) return undefined;
  for (const part of partsOf(bytes, boundary)) {
    const { headers, content } = splitPart(part);
    const { parameters } = parseHeader(headers.get("content-disposition") ?? "");
    if (parameters.get("name") === CHARSET_NAME)
      return toByteText(content.subarray(0, 40)) || undefined;
  }
  return undefined;
}

function* partsOf(bytes: Uint8Array, boundary: string): Generator<Uint8Array> {
  let start: number | undefined;
  let lineEndLength = 2;
  for (const at of positionsOf(`--${boundary}`, bytes)) {
    if (at > 0 && bytes[at - 1] !== LF) continue;
    let end = at + boundary.length + 2;
    const isLast = bytes[end] === DASH && bytes[end + 1] === DASH;
    while (bytes[end] === SPACE || bytes[end] === TAB) end++;
    const hasReturn = bytes[end] === CR;
    if (hasReturn) end++;
    if (!isLast && bytes[end] !== LF) continue;

    // A body written by hand may end its lines with LF alone. Then a CR belongs to the value.
    if (start === undefined) lineEndLength = hasReturn ? 2 : 1;
    else yield bytes.subarray(start, bytes[at - 2] === CR ? at - lineEndLength : at - 1);
    if (isLast) return;
    start = end + 1;
  }
  throw new Refusal("malformed");
}

function readPart(part: Uint8Array, decodeForm: Decode): PostedEntry {
  const { headers, content } = splitPart(part);
  const header = (name: string): Header =>
    headers.has(name) ? parseHeader(headers.get(name)!) : NO_HEADER;
  const { parameters } = header("content-disposition");
  const type = header("content-type");
  const charset = type.parameters.get("charset");
  const name = readName(parameters, "name", decodeForm);
  const fileName = readName(parameters, "filename", decodeForm);
  if (name === undefined) throw new Refusal("malformed");

  const isBase64 = header("content-transfer-encoding").value === "base64";
  const bytes = isBase64 ? fromBase64(content) : content;
  if (fileName === undefined) return [name, (charset ? decoderFor(charset) : decodeForm)(bytes)];
  const label = headers.get("content-type")?.trim() ?? labelsByName(fileName)[0] ?? "text/plain";
  return [name, new File([bytes as Uint8Array<ArrayBuffer>], fileName, { type: label })];
}

function splitPart(part: Uint8Array): { headers: Map<string, string>; content: Uint8Array } {
  const headers = new Map<string, string>();
  let name = "";
  let at = 0;
  while (at < part.length) {
    const found = part.indexOf(LF, at);
    const end = found < 0 ? part.length : found;
    if (end > MAX_HEADER_BYTES) throw new Refusal("malformed");
    const line = toByteText(part.subarray(at, end)).replace(/\r$/, "");
    at = end + 1;
    if (!line) break;
    const continues = line[0] === " " || line[0] === "\t";
    const colon = line.indexOf(":");
    if (!continues && colon < 0) throw new Refusal("malformed");
    if (!continues) name = line.slice(0, colon).trim().toLowerCase();
    headers.set(name, continues ? `${headers.get(name)}${line}` : line.slice(colon + 1));
  }
  return { headers, content: part.subarray(at) };
}

/** `filename*=utf-8''%C3%A9` comes first. Elsewhere browsers escape only quotes and line ends. */
function readName(
  parameters: Header["parameters"],
  key: string,
  decode: Decode,
): string | undefined {
  const unescape = (text: string, escapes: RegExp): Uint8Array =>
    fromByteText(text.replace(escapes, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
  const [, charset, escaped] = /^([^']+)'[^']*'(.*)/.exec(parameters.get(`${key}*`) ?? "") ?? [];
  if (charset) return decoderFor(charset)(unescape(escaped!, /%([\da-f]{2})/gi));
  const text = parameters.get(key);
  return text && /[^ -$&-~]/.test(text) ? decode(unescape(text, /%(22|0D|0A)/g)) : text;
}

function fromBase64(content: Uint8Array): Uint8Array {
  const text = atob(new TextDecoder().decode(content));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

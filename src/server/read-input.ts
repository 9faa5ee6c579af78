import type { PostedEntry } from "../wire/decode";
import { Refusal, type Limits } from "../wire/limits";
import { countIn, readBody } from "./read-body";
import { parseUrlEncoded } from "./url-encoded";

export type FormInput = FormData | URLSearchParams | Request;

/** The entries of a submission. Throws a `Refusal` if it is unreadable or past a limit. */
export async function readInput(input: FormInput, limits: Limits): Promise<PostedEntry[]> {
  // Frameworks bring their own copies of these classes, so `instanceof` cannot tell them apart.
  const isObject = typeof input === "object" && input !== null;
  if (!isObject || !("getAll" in input || "bodyUsed" in input)) {
    throw new TypeError("parseForm takes a FormData, a URLSearchParams or a Request.");
  }
  const source = "getAll" in input ? input : await readRequest(input, limits);
  const entries: PostedEntry[] = [];
  for (const entry of source) {
    if (entries.push(entry) > limits.entries) throw new Refusal("entries");
  }
  return entries;
}

async function readRequest(request: Request, limits: Limits): Promise<Iterable<PostedEntry>> {
  if (request.method === "GET" || request.method === "HEAD") {
    return new URL(request.url).searchParams;
  }
  if (request.bodyUsed) {
    throw new TypeError(
      "The request's body was already read. Give parseForm its FormData instead.",
    );
  }
  const contentType = request.headers.get("content-type") ?? "";
  const mediaType = contentType.split(";")[0]!.trim().toLowerCase();
  const multipart = mediaType === "multipart/form-data";
  const [, quoted, bare] =
    /;\s*boundary=(?:"([^"]{1,70})"|([^\s;"]{1,70}))/i.exec(contentType) ?? [];
  const boundary = quoted ?? bare;
  if (multipart ? !boundary : mediaType !== "application/x-www-form-urlencoded") {
    throw new Refusal("malformed");
  }
  if (Number(request.headers.get("content-length")) > limits.bodyBytes) {
    throw new Refusal("bodyBytes");
  }

  try {
    const body = await readBody(request, limits.bodyBytes);
    // The platform's parser builds every entry before we see one, so they are counted first.
    const separators = countIn(body, multipart ? `--${boundary}` : "&", limits.entries + 2);
    if (separators + (multipart ? -1 : 1) > limits.entries) throw new Refusal("entries");
    const type = multipart ? `${mediaType}; boundary="${boundary}"` : mediaType;
    if (!multipart) return parseUrlEncoded(body);
    return await new Response(body, { headers: { "content-type": type } }).formData();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("malformed");
  }
}

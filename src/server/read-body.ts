import { Refusal } from "../wire/limits";

/** A request's bytes, counted as they arrive. */
export async function readBody(request: Request, most: number): Promise<Uint8Array<ArrayBuffer>> {
  let body = new Uint8Array(0);
  let size = 0;
  // Firefox's requests have no `body`, and a router's client action passes one of those.
  const stream = request.body === undefined ? (await request.blob()).stream() : request.body;
  const reader = stream?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader!.read()) {
    const end = size + read.value.byteLength;
    if (end > most) {
      // Not awaited: cancelling one half of a cloned request waits for the other half.
      reader!.cancel().catch(() => {});
      throw new Refusal("bodyBytes");
    }
    // One growing buffer, because a list of chunks costs far more when each is a single byte.
    if (end > body.length) {
      const larger = new Uint8Array(Math.min(most, end * 2));
      larger.set(body);
      body = larger;
    }
    body.set(read.value, size);
    size = end;
  }
  return body.subarray(0, size);
}

/** How often `text` occurs in `bytes`, up to `most`. Knuth-Morris-Pratt, so always one pass. */
export function countIn(bytes: Uint8Array, text: string, most: number): number {
  const pattern = new TextEncoder().encode(text);
  const fallback = [0];
  const advance = (matched: number, byte: number | undefined): number => {
    while (matched && byte !== pattern[matched]) matched = fallback[matched - 1]!;
    return byte === pattern[matched] ? matched + 1 : 0;
  };
  for (let at = 1; at < pattern.length; at++)
    fallback.push(advance(fallback[at - 1]!, pattern[at]));

  let found = 0;
  for (let at = 0, matched = 0; at < bytes.length && found < most; at++) {
    if (!matched && (at = bytes.indexOf(pattern[0]!, at)) < 0) break;
    matched = advance(matched, bytes[at]);
    if (matched === pattern.length) {
      found++;
      matched = 0;
    }
  }
  return found;
}

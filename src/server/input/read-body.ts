import { Refusal } from "../../wire/limits";

/** The part of Node's readable streams that we use, so that nothing is imported from Node. */
export interface NodeStream {
  on(event: string, listener: (chunk: never) => void): unknown;
  off(event: string, listener: (chunk: never) => void): unknown;
  resume(): unknown;
  readableDidRead?: boolean;
  readableEnded?: boolean;
  destroyed?: boolean;
}

/** One growing buffer, because a list of chunks costs far more when each is a single byte. */
class BodyBuffer {
  #bytes = new Uint8Array(0);
  #size = 0;
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#size);
  }

  /** `false` if the chunk would take the body past its limit. */
  add(chunk: Uint8Array): boolean {
    const end = this.#size + chunk.byteLength;
    if (end > this.#most) return false;
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(this.#most, end * 2));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(chunk, this.#size);
    this.#size = end;
    return true;
  }
}

/** A request's bytes, counted as they arrive. */
export async function readBody(request: Request, most: number): Promise<Uint8Array> {
  const body = new BodyBuffer(most);
  // Firefox's requests have no `body`, and a router's client action passes one of those.
  const stream = request.body === undefined ? (await request.blob()).stream() : request.body;
  const reader = stream?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader!.read()) {
    if (body.add(read.value)) continue;
    // Not awaited: cancelling one half of a cloned request waits for the other half.
    reader!.cancel().catch(() => {});
    throw new Refusal("bodyBytes");
  }
  return body.bytes;
}

/** The same for Node's own request. */
export function readNodeBody(stream: NodeStream, most: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const body = new BodyBuffer(most);
    const fail = (): void => reject(new Refusal("malformed"));
    function take(chunk: Uint8Array | string): void {
      if (body.add(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk)) return;
      // The rest flows away unread. Destroying the stream would close the socket before the reply.
      stream.off("data", take);
      reject(new Refusal("bodyBytes"));
    }
    if (stream.destroyed) return fail();
    stream.on("data", take);
    stream.on("end", () => resolve(body.bytes));
    stream.on("error", fail);
    stream.on("close", fail);
    stream.resume();
  });
}

import { isGroup, own, type Values } from "../../schema/values";
import type { Posted } from "../../wire/decode";
import { Refusal, type Limits } from "../../wire/limits";
import { parseHeader, type Header } from "./header";
import { readTyped } from "./json";
import { collect, formatOf, parseBody } from "./parse-body";
import { entriesOfParsedBody, holdsTypedValues, sizeOf } from "./parsed-body";
import { readBody, readNodeBody, type NodeStream } from "./read-body";
import { multerEntries } from "./uploads";

/** Node's own request, or Express's or Fastify's, with whatever their parsers have added. */
export interface NodeRequest {
  method?: string;
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  body?: unknown;
  file?: unknown;
  files?: unknown;
}

/** `object` is a body that a framework has parsed already. */
export type FormInput = FormData | URLSearchParams | Request | NodeRequest | object;

const ALREADY_READ = "The request's body was already read. Give parseForm its FormData instead.";

/** The entries of a submission. Throws a `Refusal` if it is unreadable or past a limit. */
export async function readInput(input: FormInput, limits: Limits): Promise<Posted> {
  // Frameworks bring their own copies of these classes, so `instanceof` cannot tell them apart.
  // Their methods can, as a parsed body has none whatever its fields are called.
  if (hasMethod(input, "getAll")) return collect(input as FormData, limits);
  // Fastify and Hono wrap the platform's request.
  const request = [input, (input as { raw?: unknown } | undefined)?.raw].find(
    (each) => hasMethod(each, "resume") || hasMethod((each as Request | undefined)?.headers, "get"),
  );
  if (hasMethod(request, "resume")) {
    return readNodeRequest(input as NodeRequest, request as NodeStream, limits);
  }
  if (request) return readRequest(request as Request, limits);
  if (Array.isArray(input)) throw new Refusal("malformed");
  if (isGroup(input)) return readParsedBody(input, holdsTypedValues(input, limits.depth), limits);
  throw new TypeError(
    "parseForm takes a FormData, a URLSearchParams, a Request, Node's request or a parsed body. If the body may be missing, give it the request.",
  );
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Values | null | undefined)?.[name] === "function";
}

async function readRequest(request: Request, limits: Limits): Promise<Posted> {
  if (hasQueryOnly(request)) return collect(new URL(request.url).searchParams, limits);
  if (request.bodyUsed) throw new TypeError(ALREADY_READ);
  const type = checkHeaders((name) => request.headers.get(name), limits);
  return orMalformed(async () =>
    parseBody(await readBody(request, limits.bodyBytes), type, limits),
  );
}

async function readNodeRequest(
  request: NodeRequest,
  stream: NodeStream,
  limits: Limits,
): Promise<Posted> {
  const { body, url = "" } = request;
  if (hasQueryOnly(request)) {
    return collect(new URLSearchParams(/\?.*/s.exec(url)?.[0]), limits);
  }
  const type = checkHeaders((name) => request.headers[name]?.toString(), limits);
  // Express 4 gives `{}` for the body of a request that none of its parsers has read.
  const isUnparsed = body === undefined || (isGroup(body) && !Object.keys(body).length);
  const isUnread = !stream.readableDidRead && !stream.readableEnded;
  if (isUnparsed && isUnread) {
    return orMalformed(async () =>
      parseBody(await readNodeBody(stream, limits.bodyBytes), type, limits),
    );
  }
  if (body === undefined) throw new TypeError(ALREADY_READ);

  if (typeof body === "string" || body instanceof Uint8Array) {
    if (body.length > limits.bodyBytes) throw new Refusal("bodyBytes");
    if (typeof body === "string") type.parameters.delete("charset");
    // A copy, because parsing overwrites it, and the app may yet check a signature against it.
    const bytes = typeof body === "string" ? new TextEncoder().encode(body) : new Uint8Array(body);
    return orMalformed(async () => parseBody(bytes, type, limits));
  }
  if (!isGroup(body)) throw new Refusal("malformed");
  const files = multerEntries(own(request, "file"), own(request, "files"));
  return readParsedBody(body, formatOf(type) === "json", limits, files);
}

async function readParsedBody(
  body: Values,
  isTyped: boolean,
  limits: Limits,
  files: [string, File][] = [],
): Promise<Posted> {
  const posted = isTyped
    ? readTyped(body, limits)
    : collect([...(await entriesOfParsedBody(body, limits)), ...files], limits);
  if (sizeOf(posted.entries) > limits.bodyBytes) throw new Refusal("bodyBytes");
  return posted;
}

function hasQueryOnly({ method }: { method?: string }): boolean {
  return method === "GET" || method === "HEAD";
}

/** The content type, unless the headers alone are reason to refuse the body. */
function checkHeaders(header: (name: string) => string | null | undefined, limits: Limits): Header {
  const type = parseHeader(header("content-type") ?? "");
  formatOf(type);
  if (Number(header("content-length")) > limits.bodyBytes) throw new Refusal("bodyBytes");
  return type;
}

async function orMalformed(read: () => Promise<Posted>): Promise<Posted> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("malformed");
  }
}

import { own } from "../../schema/values";
import { fromByteText } from "./charset";

/** A file as Multer gives it. */
interface MulterFile {
  fieldname: string;
  originalname: string;
  mimetype: string;
  buffer?: Uint8Array<ArrayBuffer>;
}

/** A field or a file as @fastify/multipart attaches it to the body. */
interface FastifyPart {
  fieldname: string;
  fields: unknown;
  value?: unknown;
  filename?: string;
  mimetype: string;
  toBuffer?: () => Promise<Uint8Array<ArrayBuffer>>;
}

/** JSON can hold neither bytes nor a cycle, so a client cannot pass its data off as one of these. */
export function isFrameworkPart(value: unknown): boolean {
  if (value instanceof Uint8Array || own(value, "buffer") instanceof Uint8Array) return true;
  const name = own(value, "fieldname");
  return typeof name === "string" && [own(own(value, "fields"), name)].flat().includes(value);
}

/** The text or the file that a framework's own object stands for. */
export async function readFrameworkPart(part: unknown, name: string): Promise<unknown> {
  if (part instanceof Uint8Array) {
    // Fastify's "keyValues" mode keeps nothing but the bytes. With none, no file was chosen.
    return new File([part as Uint8Array<ArrayBuffer>], part.length ? name : "");
  }
  if (own(part, "buffer")) return fromMulter(part as MulterFile);
  const { toBuffer, filename = "", mimetype, value } = part as FastifyPart;
  return toBuffer ? new File([await toBuffer.call(part)], filename, { type: mimetype }) : value;
}

/** The files that Multer put beside a request's body, from `single`, `array`, `fields` or `any`. */
export function multerEntries(file: unknown, files: unknown): [string, File][] {
  // Under @fastify/multipart these two are methods.
  const uploads = [file, typeof files === "object" && Object.values(files ?? {})].flat(2);
  return (uploads.filter((upload) => upload && typeof upload === "object") as MulterFile[]).map(
    (upload) => [upload.fieldname, fromMulter(upload)],
  );
}

function fromMulter({ buffer, originalname, mimetype }: MulterFile): File {
  if (!buffer) {
    throw new TypeError(
      "parseForm cannot read the files that a middleware has stored. Take the middleware off this route, or use Multer's memoryStorage.",
    );
  }
  return new File([buffer], repairName(originalname), { type: mimetype });
}

/** Browsers send a file's name as UTF-8, and by default Multer reads it as Latin-1. */
function repairName(name: string): string {
  if (/[\u0100-\uffff]/.test(name)) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(fromByteText(name));
  } catch {
    return name;
  }
}

/**
 * By extension: a file's type, then the other labels that systems give it. A browser takes the
 * label from the system, which may have none, and Windows with Excel calls a .csv an Excel file.
 * Each label also stands for its older form with `x-`, such as `audio/x-wav`.
 */
const TYPES: Record<string, string> = {
  csv: "text/csv application/vnd.ms-excel application/csv text/comma-separated-values text/plain",
  tsv: "text/tab-separated-values application/vnd.ms-excel text/plain",
  txt: "text/plain",
  md: "text/markdown text/plain",
  json: "application/json text/json text/plain",
  xml: "application/xml text/xml",
  yaml: "application/yaml text/yaml",
  yml: "application/yaml text/yaml",
  ics: "text/calendar",
  vcf: "text/vcard",
  pdf: "application/pdf",
  zip: "application/zip application/zip-compressed",
  gz: "application/gzip",
  rtf: "application/rtf text/rtf application/msword",
  doc: "application/msword",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  xls: "application/vnd.ms-excel",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  pptx: "application/vnd.openxmlformats-officedocument.presentationml.presentation",
  jpg: "image/jpeg image/jpg image/pjpeg",
  jpeg: "image/jpeg image/jpg image/pjpeg",
  png: "image/png",
  gif: "image/gif",
  bmp: "image/bmp",
  tif: "image/tiff",
  tiff: "image/tiff",
  webp: "image/webp",
  avif: "image/avif",
  heic: "image/heic image/heif",
  heif: "image/heif image/heic",
  svg: "image/svg+xml",
  mp3: "audio/mpeg audio/mp3",
  m4a: "audio/mp4 audio/m4a",
  wav: "audio/wav audio/wave",
  flac: "audio/flac",
  ogg: "audio/ogg video/ogg",
  webm: "video/webm",
  mp4: "video/mp4",
  mov: "video/quicktime",
};

/** Aliases that are the proper type of some other file. */
const BORROWED = /plain|excel|word/;

/** A picker that is given only the type of one of these may hide the file. */
const PICKED_BY_EXTENSION = ["csv", "tsv", "md", "heic", "heif"];

function labelsOf(extension: string): string[] {
  return Object.hasOwn(TYPES, extension) ? TYPES[extension]!.split(" ") : [];
}

/** The type that a file's extension stands for, then its aliases. */
export function labelsByName(name: string): string[] {
  return labelsOf(name.slice(name.lastIndexOf(".") + 1 || name.length).toLowerCase());
}

function matches(type: string | undefined, patterns: readonly string[]): boolean {
  const forms = type ? [type, type.replace(/\/.*/, "/*"), "*/*"] : [];
  return patterns.some((pattern) => forms.includes(pattern.toLowerCase()));
}

/** The type under which `patterns`, such as `image/*`, take a file; `undefined` if they do not. */
export function acceptedType(file: File, patterns: readonly string[]): string | undefined {
  const label = file.type.split(";")[0]!.trim() || "application/octet-stream";
  if (matches(label, patterns)) return label;
  const labels = labelsByName(file.name);
  const isKnown = (type: string): boolean => labels.includes(type.replace("/x-", "/"));
  if (!label.endsWith("/octet-stream") && !isKnown(label)) return undefined;
  // The schema may itself name an alias, such as `text/xml`.
  return matches(labels[0], patterns)
    ? labels[0]
    : patterns.find((pattern) => isKnown(pattern) && !BORROWED.test(pattern));
}

/** The file with the type under which it is accepted, so that the app can rely on `file.type`. */
export function withAcceptedType(file: File, patterns: readonly string[]): File {
  const type = acceptedType(file, patterns) ?? file.type;
  if (type === file.type) return file;
  return new File([file], file.name, { type, lastModified: file.lastModified });
}

/** The `accept` attribute for these types. */
export function acceptOf(patterns: readonly string[]): string {
  const extensions = PICKED_BY_EXTENSION.filter((each) => patterns.includes(labelsOf(each)[0]!));
  return [...patterns, ...extensions.map((extension) => `.${extension}`)].join();
}

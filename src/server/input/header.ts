export interface Header {
  /** What stands before the first semicolon, in lower case. */
  value: string;
  /** By name, in lower case. */
  parameters: Map<string, string>;
}

// Browsers write a backslash as it is, so \" is an escape only where the value goes on after it.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g;

/** Reads a header such as `form-data; name="a"`, whose values may be quoted or not. */
export function parseHeader(text: string): Header {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of text.matchAll(PARAMETER)) {
    parameters.set(name!.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare!.trim());
  }
  return { value: text.split(";", 1)[0]!.trim().toLowerCase(), parameters };
}

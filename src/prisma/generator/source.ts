/** What the schema's text says about one field, and Prisma's data model drops or rounds. */
export interface FieldSource {
  unsupported: boolean;
  /** The digits of a numeric default, which the data model rounds to a double. */
  defaultDigits: string[];
  /** The `map:` of a relation: its foreign key's name in the database. */
  foreignKeyName: string | undefined;
}

export interface ModelSource {
  isView: boolean;
  fields: Map<string, FieldSource>;
}

const STRING = /"(?:\\.|[^"\\\n])*"/g;
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING.source})|//.*|/\*[^]*?\*/`, "g");
const BLOCK = /^[ \t]*(model|view)\s+([^\s{]+)\s*\{([^]*?)^[ \t]*\}/gm;
const DECIMAL = /-?\d*\.?\d+(?:e[+-]?\d+)?/gi;

function readField(line: string): FieldSource {
  // Attributes are looked for with strings blanked, so that a string cannot pose as one.
  const masked = line.replace(STRING, (text) => `"${" ".repeat(text.length - 2)}"`);
  const find = (pattern: RegExp): string | undefined => {
    const span = pattern.exec(masked)?.indices?.[1];
    return span && line.slice(...span);
  };
  return {
    unsupported: /^\S+\s+Unsupported\s*\(/.test(masked),
    defaultDigits:
      find(/@default\s*\(\s*(?:value\s*:\s*)?(\[[^\]]*|[^,)]*)/d)?.match(DECIMAL) ?? [],
    foreignKeyName: find(/@relation\s*\([^)]*\bmap\s*:\s*"( *)"/d)?.replace(/\\(.)/g, "$1"),
  };
}

/** Scans a schema that Prisma has already found valid, where each field has a line of its own. */
export function readSource(schema: string): Map<string, ModelSource> {
  const code = schema.replace(STRING_OR_COMMENT, (_match, text?: string) => text ?? "");
  const models = new Map<string, ModelSource>();
  for (const [, keyword, name = "", body = ""] of code.matchAll(BLOCK)) {
    const fields = new Map<string, FieldSource>();
    for (const line of body.split(/[\r\n]/).map((text) => text.trim())) {
      const field = /^[^\s@]+/.exec(line)?.[0];
      if (field) fields.set(field, readField(line));
    }
    models.set(name, { isView: keyword === "view", fields });
  }
  return models;
}

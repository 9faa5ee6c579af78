import { applyChecks } from "./checks";
import { call, literal, type Chain } from "./code";
import type { DefaultLiteral, Field } from "./datamodel";
import type { Helper } from "./prelude";
import type { Scalar } from "./scalars";
import type { Mode, Settings } from "./settings";

/** Whether Prisma or the database fills the column in: ids, timestamps and the like. */
export function isGenerated(field: Field): boolean {
  const isCall = typeof field.default === "object" && !Array.isArray(field.default);
  return isCall || field.isUpdatedAt === true;
}

function defaultOf(field: Field, scalar: Scalar): string | undefined {
  if (field.default === undefined || isGenerated(field) || scalar.kind === "file") return undefined;
  const values = [field.default as DefaultLiteral | DefaultLiteral[]].flat();
  const code = values.map((value) => (scalar.value ?? literal)(value)).join(", ");
  return field.isList ? `[${code}]` : code;
}

/** What a blank means. It is null where the column allows that. */
function blankRule(field: Field, scalar: Scalar, schema: Chain, mode: Mode): Chain {
  const converted = scalar.convert ? [...schema, `.transform(${scalar.convert})`] : schema;
  // A file input starts empty, so no file cannot mean "erase".
  if (field.isRequired || scalar.kind === "file") return converted;
  // Only an optional value that was not posted is left for the default to fill.
  const nullable = mode === "create" && field.default !== undefined ? ".nullish()" : ".nullable()";
  if (field.type !== "Json") return [...converted, nullable];
  // A new row gets the database's NULL when the key is left out; an old one has to be told.
  const leftOut = mode === "create" && field.default === undefined;
  return leftOut ? converted : [...schema, nullable, ".transform(parseJson)"];
}

/** What a column that was not posted gets in a new row. */
function createRule(field: Field, scalar: Scalar): Chain {
  const value = defaultOf(field, scalar);
  if (value !== undefined) return [`.${scalar.convert ? "prefault" : "default"}(${value})`];
  if (field.default !== undefined || field.isUpdatedAt) return [".optional()"];
  if (field.isRequired) return [];
  return [field.type === "Json" || scalar.kind === "file" ? ".optional()" : ".default(null)"];
}

/** A column's schema in the Create or the Update schema of its model. */
export function columnSchema(
  field: Field,
  scalar: Scalar,
  settings: Settings,
  mode: Mode,
  helpers: Set<Helper>,
): Chain {
  const { item, list } = applyChecks(scalar, settings.checks, helpers);
  if (list.length > 0 && !field.isList) throw new Error("only a list takes minItems or maxItems.");
  for (const helper of [scalar.helper, scalar.convert]) if (helper) helpers.add(helper);

  const value = blankRule(field, scalar, item, mode);
  const itemMeta = scalar.meta ? [call(".meta", scalar.meta)] : [];
  const chain = field.isList
    ? [`z.array(${[...value, ...itemMeta].join("")})`, ...list]
    : [...value];

  const isSecret = settings.meta.secret === true && scalar.kind !== "file";
  if (mode === "create") chain.push(...createRule(field, scalar));
  else {
    // A default of "" says that empty text is allowed, so the person may clear it.
    if (field.isRequired && field.default === "" && scalar.kind === "text") {
      chain.push(".nullable()", `.transform((text) => text ?? "")`);
    }
    // Files and secrets start empty in an edit form, so empty must leave the stored ones alone.
    if (field.isList && (scalar.kind === "file" || isSecret)) {
      chain.push(".transform((items) => (items.length > 0 ? items : undefined))");
    }
    // Unlike `optional`, this tells a column that was not posted from one that was cleared.
    chain.push(".exactOptional()");
  }

  const meta = { ...(isSecret && mode === "update" && { keepIfBlank: true }), ...settings.meta };
  return Object.keys(meta).length > 0 ? [...chain, call(".meta", meta)] : chain;
}

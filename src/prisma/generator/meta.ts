import { wordsOf } from "../secret-columns";
import { nativeTypeOf, type Field, type Model } from "./datamodel";
import { isForeignKey, secretMark } from "./exposure";
import type { Scalar } from "./scalars";
import type { Settings } from "./settings";

/** A password box would strip the line breaks out of these. */
const SECRET_OF_MANY_LINES = /(private|ssh) key|certificate/;

function isLongText(field: Field): boolean {
  const { name, sizes } = nativeTypeOf(field);
  const isVarCharMax = /^N?VarChar$/.test(name) && field.nativeType![1]?.length !== sizes.length;
  return isVarCharMax || /^(N|Tiny|Medium|Long)?Text$|^Xml$/.test(name);
}

/** The format that tells AutoForm which control suits the column, where its type does not. */
function formatOf(
  model: Model,
  field: Field,
  { checks }: Settings,
  isSecret: boolean,
  provider: string,
): string | undefined {
  const hasFormatRule = checks.some(({ name }) => name === "email" || name === "url");
  if (hasFormatRule || !["String", "Int", "BigInt"].includes(field.type)) return undefined;
  if (isForeignKey(model, field)) return "id";
  if (field.type !== "String") return undefined;
  const hasManyLines = isSecret
    ? SECRET_OF_MANY_LINES.test(wordsOf(field.name))
    : isLongText(field);
  if (hasManyLines) return "textarea";
  // SQL Server's limit of 1,000 for any String says nothing of how long the text usually is.
  const isPlain = !field.nativeType && !isSecret && !checks.some(({ name }) => name === "max");
  return isPlain && provider === "sqlserver" ? "text" : undefined;
}

/** A column's `.meta()`: what its type and its name say, and over that what its comment says. */
export function columnMeta(
  model: Model,
  field: Field,
  scalar: Scalar,
  settings: Settings,
  provider: string,
): Record<string, unknown> {
  const marked = { ...secretMark(model, field), ...settings.meta };
  const format = formatOf(model, field, settings, marked.secret === true, provider);
  return { ...(!field.isList && scalar.meta), ...(!!format && { format }), ...marked };
}

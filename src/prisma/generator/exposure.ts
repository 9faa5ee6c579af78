import { isSecretField } from "../../schema/secrets";
import { isSecretName, wordsOf, type Holding } from "../secret-columns";
import type { Field, Model } from "./datamodel";
import type { Settings } from "./settings";

const PASSWORD_HASH = /pass(word|wd)?_?(hash|digest)|(hashed|encrypted)_?password/i;
const PRIVILEGE =
  /\b(is)?(roles?|permissions?|privileges?|scopes|access level|(super|sys)?admin(istrator)?|super ?user|staff|moderator|verified|approved|banned|suspended)( ?ids?| level| access| rights)?$|\brole name$|^can \w/;
const OWNERSHIP =
  /\bowner( \w+)? ?(uu)?ids?$|^(is ?)?owner$|^(user|author|creator|tenant|org|organi[sz]ation|workspace) ?(uu)?id$|^(created|owned) by\b/;
/** Names that leave it to the model to say what they hold, as in `ApiKey.key`. */
const GENERIC_NAME = /^(key|value|code)$/i;
const NUMBERS = ["Int", "BigInt", "Float", "Decimal"];

export function isForeignKey(model: Model, { name }: Field): boolean {
  return model.fields.some((field) => field.relationFromFields?.includes(name));
}

function holdingOf({ type }: Field): Holding {
  if (type === "String" || type === "Json") return "text";
  return NUMBERS.includes(type) ? "number" : "other";
}

/**
 * The column's `secret` mark, where it needs one. The generator knows the column's type, its keys
 * and its model, so its answer replaces the guess that a form would make from the name alone.
 */
export function secretMark(model: Model, field: Field): { secret?: boolean } {
  const name = GENERIC_NAME.test(field.name) ? `${model.name}_${field.name}` : field.name;
  if (!isForeignKey(model, field) && isSecretName(name, holdingOf(field))) return { secret: true };
  const soundsSecret =
    isSecretField(undefined, field.name, false) || isSecretName(field.name, "text");
  return soundsSecret ? { secret: false } : {};
}

/** A warning for a column that a post should probably not set, unless its author has decided. */
export function exposureWarning({ name }: Field, settings: Settings): string | undefined {
  const isDecided = settings.include || settings.omit.size > 0;
  if (PASSWORD_HASH.test(name) && !settings.include && !("secret" in settings.meta)) {
    return "looks like a password hash, and a post could set it. Put /// @form.omit above it.";
  }
  const words = wordsOf(name);
  const looks = PRIVILEGE.test(words) ? "a privilege" : OWNERSHIP.test(words) && "ownership";
  if (!looks || isDecided) return undefined;
  return `looks like ${looks}, and a post could set it. Put /// @form.omit above it, or /// @form.include if the form may.`;
}

import { plansAlong } from "./find";
import { metaOf, type Plan } from "./plan";
import { splitName } from "./values";
import type { Schema } from "./zod";

const SECRET_WORDS =
  /pass ?(word|wd|phrase|code)|(api|private|access) ?key|(security|verification|verify|confirmation|one ?time|recovery|backup|auth\w{0,10}|access|login|reset|sms|card|factor) ?code|(card|cc) ?num|(secret|token)s?\b|2 ?fa|\b(pass|pwd?|[th]?otp|mfa|pin|cv[vcn]|csc)\b/;

/** Whether a field is secret: by its `.meta()`, else by its parent, else by its own key. */
export function isSecretField(plan: Plan | undefined, key: string, inSecret: boolean): boolean {
  const declared = plan && metaOf(plan).secret;
  if (typeof declared === "boolean") return declared;
  // `showPassword` and `tokenType` hold no secret.
  if (inSecret || plan?.kind === "boolean" || plan?.options) return inSecret;
  const words = key.replace(/([a-z])(?=[A-Z\d])|([A-Z])(?=[A-Z][a-z]|\d)|[_-]/g, "$1$2 ");
  return SECRET_WORDS.test(words.toLowerCase());
}

/** Whether a reply leaves the field called `name` out by default. */
export function isSecret(schema: Schema, name: string, values?: unknown): boolean {
  const plans = plansAlong(schema, name, values);
  return ["", ...splitName(name)].reduce(
    (inSecret, key, index) => isSecretField(plans?.[index], key, inSecret),
    false,
  );
}

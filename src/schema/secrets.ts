import { plansAlong } from "./find";
import { metaOf, type Plan } from "./plan";
import { rulesOf } from "./rules";
import { splitName } from "./values";
import type { Schema } from "./zod";

const SECRET_WORDS =
  /pass ?(word|wd|phrase|code)|(api|private|access) ?key|(security|verification|verify|confirmation|one ?time|recovery|backup|auth(\w+(ion|ator))?|access|login|reset|sms|card|factor) ?code|(card|cc) ?num|(secret|token)s?\b|2 ?fa|\b(pass|pwd?|[th]?otp|mfa|pin|cv[vcn]|csc)\b/;
const SECRET_NUMBER =
  /(pin|otp|mfa|2 ?fa|cv[vcn]|csc|code|num(ber)?|pass(word)?|token|secret|confirm\w*|repeat|again) ?\d*$/;

/** The mark on a field. If any branch of a union is marked secret, the field is. */
function markOf(plan: Plan): unknown {
  const marks = plan.branches?.map(markOf) ?? [];
  const areAllOpen = marks.length > 0 && marks.every((mark) => mark === false);
  return metaOf(plan).secret ?? (areAllOpen ? false : marks.find(Boolean));
}

/** `tokenId`, `tokenExpiresAt` and `maxTokens` speak of a secret and hold none. */
function isNamedLikeSecret(key: string, plan?: Plan): boolean {
  const words = key
    .replace(/([a-z])(?=[A-Z\d])|([A-Z])(?=[A-Z][a-z]|\d)|[_-]/g, "$1$2 ")
    .toLowerCase();
  if (!SECRET_WORDS.test(words) || / ids?$/.test(words)) return false;
  if (plan?.kind === "number" || plan?.kind === "bigint") return SECRET_NUMBER.test(words);
  return !plan || (plan.kind !== "date" && !/^date/.test(rulesOf(plan).format!));
}

/** Whether a field is secret: by its `.meta()`, else by its parent, else by its own key. */
export function isSecretField(plan: Plan | undefined, key: string, inSecret: boolean): boolean {
  const declared = plan && markOf(plan);
  if (typeof declared === "boolean") return declared;
  // `showPassword` and `tokenType` hold no secret.
  if (inSecret || plan?.kind === "boolean" || plan?.options) return inSecret;
  return isNamedLikeSecret(key, plan);
}

/** Whether a reply leaves the field called `name` out by default. */
export function isSecret(schema: Schema, name: string, values?: unknown): boolean {
  const plans = plansAlong(schema, name, values);
  return ["", ...splitName(name)].reduce(
    (inSecret, key, index) => isSecretField(plans?.[index], key, inSecret),
    false,
  );
}

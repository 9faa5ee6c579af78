import { isSecretField } from "../schema/secrets";

/** What a column holds, as far as that tells whether it can be a secret. */
export type Holding = "text" | "number" | "other";

/** What tables hold besides the secrets that people type, which `isSecretField` knows. */
const STORED_SECRET =
  /\b(hash(es|ed)?|salt|credentials?|encrypted|jwt|dsn|hmac|cipher ?text|(seed|recovery) ?phrase)\d*\b|(signing|encryption|license|licence|master|session|ssh|auth|app|client|webhook|secret|hashed|deploy|stream|recovery|service ?(account|role)) ?keys?\b|\bkey ?(hash|digest)|connection (string|ur[il])|(database|db) ur[il]/;
/** `tokenType` and `credentialId` say something about a secret, and are not one. */
const ABOUT_A_SECRET =
  / (ids?|type|kind|name|at|count|usage|limit|length|expiry|expires|expiration|prefix|algorithm|method|status|provider|endpoint|version|date|ttl|(expires|expired|created|updated|changed) (in|on|by))$|\btoken ur[il]$/;
/** A number is a secret only if it is a code: `pin` is, and `maxTokens` is not. */
const NUMERIC_CODE =
  /^token$|\b(pin|[th]?otp|cv[vcn]|csc|code|passcode|password|secret|(card|cc) num(ber)?)$/;

/** `twoFactorSecret` and `two_factor_secret` give "two factor secret". */
export function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|[_-]+/g, " ")
    .trim()
    .toLowerCase();
}

/** Whether a column that is not marked either way is taken for a secret. */
export function isSecretName(name: string, holding: Holding): boolean {
  const words = wordsOf(name);
  if (holding === "other" || ABOUT_A_SECRET.test(words)) return false;
  if (holding === "number" && !NUMERIC_CODE.test(words)) return false;
  return STORED_SECRET.test(words) || isSecretField(undefined, name, false);
}

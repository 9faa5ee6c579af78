import type { Rule } from "./annotations";
import { call, literal, type Chain } from "./code";
import type { Helper } from "./prelude";
import type { Scalar } from "./scalars";
import { misuse } from "./settings";

const TIDYING = new Map([
  ["trim", ".trim()"],
  ["lowercase", ".toLowerCase()"],
]);
const FORMATS = new Map([
  ["email", "z.email"],
  ["url", "z.httpUrl"],
]);
const LIST_RULES = ["minItems", "maxItems"];
const RULES = ["min", "max", "regex", ...TIDYING.keys(), ...FORMATS.keys(), ...LIST_RULES];

/** The optional last argument of a rule, which is at `position`. */
function messageOf(rule: Rule, position: number): string | undefined {
  const [message, ...extra] = rule.args.slice(position);
  if (extra.length === 0 && (message === undefined || typeof message === "string")) return message;
  throw misuse(rule, "one message in double quotes as its last argument");
}

function count(rule: Rule): string {
  const [limit] = rule.args;
  if (!Number.isSafeInteger(limit) || Number(limit) < 0) throw misuse(rule, "a whole number");
  return call(`.${rule.name.slice(0, 3)}`, limit, messageOf(rule, 1));
}

function bound(rule: Rule, kind: Scalar["kind"], helpers: Set<Helper>): string {
  const [limit] = rule.args;
  const text = String(limit);
  const message = messageOf(rule, 1);
  const check = (code: string): string =>
    `.${rule.name}(${code}${message === undefined ? "" : `, ${literal(message)}`})`;
  switch (kind) {
    case "number":
      if (!Number.isFinite(limit)) throw misuse(rule, "a number");
      return check(literal(limit));
    case "bigint":
      if (!/^-?\d+$/.test(text) || (typeof limit !== "string" && !Number.isSafeInteger(limit))) {
        throw misuse(rule, "a whole number, in double quotes when it has over 15 digits");
      }
      return check(call("BigInt", text));
    case "date":
      if (!/^\d{4}-\d\d-\d\d(T.+(Z|[+-]\d\d:\d\d))?$/.test(text) || isNaN(Date.parse(text))) {
        throw misuse(rule, `an ISO date such as "2030-01-31" or "2030-01-31T09:00:00Z"`);
      }
      return check(call("new Date", text));
    case "decimal": {
      if (!/^-?\d+(\.\d+)?$/.test(text)) throw misuse(rule, "a decimal number");
      helpers.add("compareDecimals");
      const [sign, words] = rule.name === "min" ? [">=", "or more"] : ["<=", "or less"];
      const test = `compareDecimals(value, ${literal(text)}) ${sign} 0`;
      return `.refine((value) => ${test}, ${literal(message ?? `Enter ${text} ${words}`)})`;
    }
    default:
      return count(rule);
  }
}

function textCheck(rule: Rule): string {
  const format = FORMATS.get(rule.name);
  if (format) return `.check(${call(format, messageOf(rule, 0))})`;
  const [pattern] = rule.args;
  if (!(pattern instanceof RegExp)) throw misuse(rule, "a pattern such as /^[a-z]+$/");
  return call(".regex", pattern, messageOf(rule, 1));
}

/** The schema of one value with its rules, and the rules for a list of such values. */
export function applyChecks(
  scalar: Scalar,
  rules: Rule[],
  helpers: Set<Helper>,
): { item: Chain; list: Chain } {
  const [start = "", ...limits] = scalar.schema;
  const tidying: Chain = [];
  const checks: Chain = [];
  const list: Chain = [];
  for (const rule of rules) {
    const tidy = TIDYING.get(rule.name);
    const isBound = rule.name === "min" || rule.name === "max";
    if (!RULES.includes(rule.name)) {
      const known = ["label", "omit", "include", "meta", ...RULES].join(", ");
      throw new Error(`@form.${rule.name} is not a rule. The rules are: ${known}.`);
    } else if (LIST_RULES.includes(rule.name)) list.push(count(rule));
    else if (isBound ? scalar.kind === "other" : scalar.kind !== "text") {
      throw new Error(`@form.${rule.name} does not apply to a column of this type.`);
    } else if (isBound) checks.push(bound(rule, scalar.kind, helpers));
    else if (!tidy) checks.push(textCheck(rule));
    else if (rule.args.length > 0) throw misuse(rule, "no arguments");
    else tidying.push(tidy);
  }
  // Text is tidied before it is judged, and the author's message comes before the column's limit.
  return { item: [start, ...tidying, ...checks, ...limits], list };
}

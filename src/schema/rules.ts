import type { ValidateOptions } from "./options";
import { mayBeBlank, type Plan, type Rules } from "./plan";
import { keepsIfBlank } from "./stored-secret";
import { checksOf, type Check } from "./zod";

export type { Rules };

export function rulesOf(plan: Plan): Readonly<Rules> {
  return (plan.rules ??= gatherRules(plan));
}

function gatherRules(plan: Plan): Rules {
  const rules: Rules = {};
  let rewritten = false;
  if (plan.kind === "bigint") rules.integer = true;
  for (const check of checksOf(plan.core)) {
    const { check: type, format, value, inclusive } = check;
    const exact = check.length ?? check.size;
    const min = type === "greater_than" ? Number(value) : (check.minimum ?? exact);
    const max = type === "less_than" ? Number(value) : (check.maximum ?? exact);
    if (min !== undefined && !(min < rules.min!)) {
      rules.min = min;
      rules.minExclusive = inclusive === false;
    }
    if (max !== undefined && !(max > rules.max!)) {
      rules.max = max;
      rules.maxExclusive = inclusive === false;
    }
    if (format === "regex") rules.pattern ??= check.pattern;
    else if (format && !/_with|includes|case/.test(format)) rules.format ??= format;
    if (type === "number_format" && format!.includes("int")) rules.integer = true;
    if (type === "multiple_of") rules.multipleOf = Number(value);
    if (check.mime) rules.mime = check.mime;
    if (rewritten && !/overwrite|custom/.test(type!)) rules.rewrites = true;
    // `z.url()` trims, and we take the spaces out of the other two.
    rewritten ||= type === "overwrite" || /^(url|e164|iban)$/.test(format!);
  }
  return rules;
}

/** Whether a built-in check fails on `""`. */
export function refusesEmpty({ minimum, length, format, pattern }: Check): boolean {
  return !!(minimum ?? length) || (!!format && "".search(pattern ?? /./) < 0);
}

/** Whether blank text stays `""` under these options, where by default it would be missing. */
export function keepsEmpty(plan: Plan, { coerce }: Pick<ValidateOptions, "coerce"> = {}): boolean {
  const takesEmpty = ({ kind, core }: Plan): boolean =>
    kind === "unknown" || (kind === "string" && !checksOf(core).some(refusesEmpty));
  const isAsked = coerce === false || !!coerce?.keepEmptyStrings;
  return isAsked && plan.kind === "string" && [plan, ...plan.piped].every(takesEmpty);
}

/** Whether a person must fill the field in, tick it, or give the list a row. */
export function isRequired(plan: Plan, options?: Pick<ValidateOptions, "coerce">): boolean {
  if (keepsIfBlank(plan) || keepsEmpty(plan, options)) return false;
  if (plan.exact && /string|number|bigint|date|enum/.test(plan.kind)) return !plan.nullable;
  if (plan.catches || plan.optional || plan.nullable) return false;
  if (plan.kind === "boolean") return plan.options?.includes(false) === false;
  if (plan.kind === "array") return rulesOf(plan).min! > 0;
  if (plan.kind === "union") return plan.branches!.every((branch) => isRequired(branch, options));
  return !mayBeBlank(plan) && plan.kind !== "unknown";
}

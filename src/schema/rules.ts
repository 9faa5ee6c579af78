import { mayBeBlank, type Plan } from "./plan";
import { checksOf } from "./zod";

/** The built-in checks of a field. */
export interface Rules {
  /** Zod's name for a string's or a number's format: `email`, `url`, `date`, `safeint`... */
  format?: string;
  /** Least length, list length, file size or value (a date's in milliseconds). */
  min?: number;
  /** Greatest length, list length, file size or value. */
  max?: number;
  /** `min` itself is refused. */
  minExclusive?: boolean;
  /** `max` itself is refused. */
  maxExclusive?: boolean;
  integer?: boolean;
  multipleOf?: number;
  /** The first `.regex()`. */
  pattern?: RegExp;
  mime?: string[];
  /** Something like `.trim()` changes the value before a check sees it. */
  rewrites?: boolean;
}

export function rulesOf(plan: Plan): Rules {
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
    // `z.url()` trims.
    rewritten ||= type === "overwrite" || format === "url";
  }
  return rules;
}

/** Whether a person must fill the field in, tick it, or give the list a row. */
export function isRequired(plan: Plan): boolean {
  if (plan.exact && /string|number|bigint|date|enum/.test(plan.kind)) return !plan.nullable;
  if (plan.catches || plan.optional || plan.nullable) return false;
  if (plan.kind === "boolean") return plan.options?.includes(false) === false;
  if (plan.kind === "array") return rulesOf(plan).min! > 0;
  if (plan.kind === "union") return plan.branches!.every(isRequired);
  return !mayBeBlank(plan) && plan.kind !== "unknown";
}

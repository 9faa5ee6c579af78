import { formatDate } from "./dates";
import { acceptOf } from "./file-types";
import { plansAlong } from "./find";
import type { ValidateOptions } from "./options";
import { childrenOf, mayBeBlank, type Plan } from "./plan";
import { isRequired, rulesOf, type Rules } from "./rules";
import { splitName } from "./values";
import type { Schema } from "./zod";

/** Attributes for a native control, under React's names. */
export interface Constraints {
  required?: boolean;
  minLength?: number;
  maxLength?: number;
  min?: number | string;
  max?: number | string;
  step?: number | "any";
  pattern?: string;
  multiple?: boolean;
  accept?: string;
}

/**
 * The native constraints of the field called `name`. They never refuse what the schema accepts, so
 * a rule that HTML cannot state is left out. `values` picks the branches of discriminated unions,
 * and `options.coerce` is the form's own.
 */
export function constraintsFor(
  schema: Schema,
  name: string,
  values?: unknown,
  options?: Pick<ValidateOptions, "coerce">,
): Constraints {
  const parents = plansAlong(schema, name, values);
  const plan = parents?.pop();
  if (!parents || !plan) return {};
  const keys = splitName(name);
  const constraints: Constraints = {};
  const item = plan.kind === "array" ? childrenOf(plan).item! : plan;
  if (item !== plan && (item.options || item.kind === "file")) constraints.multiple = true;
  if (plan.kind === "number") constraints.step = "any";

  const inUnion = parents.some((parent, i) => hasUnion(parent) && parent.discriminator !== keys[i]);
  const unsure = (parent: Plan, i: number): boolean =>
    hasUnion(parent) && parent.discriminator !== keys[i] && !(values && parent.discriminator);
  if ([...parents, plan, item].some((p) => p.catches || p.preprocessed) || parents.some(unsure)) {
    return constraints;
  }
  // Without scripts, a person can leave a group blank, or switch to a branch that is not drawn.
  const skippable = inUnion || parents.some((p) => p.kind !== "array" && mayBeBlank(p));
  if (!skippable && isRequired(plan, options)) constraints.required = true;

  const rules = rulesOf(item);
  const { min, max } = rules;
  if (rules.mime) constraints.accept = acceptOf(rules.mime);
  if (rules.rewrites) return constraints;
  if (plan.kind === "string") {
    if (min) constraints.minLength = min;
    // Zod counts code points and HTML counts UTF-16 units, of which an emoji has two.
    const ascii = /^(email|uuid|guid|date|time|datetime)$/.test(rules.format!);
    if (max !== undefined) constraints.maxLength = ascii ? max : max * 2;
    // A format is trimmed before its pattern sees it.
    const pattern = rules.pattern && !rules.format && toHtmlPattern(rules.pattern);
    if (pattern) constraints.pattern = pattern;
  } else if (plan.kind === "date") {
    if (min !== undefined) constraints.min = formatDate(new Date(min), "date");
    if (max !== undefined) constraints.max = formatDate(new Date(max), "date");
  } else if (plan.kind === "number" || plan.kind === "bigint") addRange(constraints, rules);
  return constraints;
}

function hasUnion(plan: Plan): boolean {
  return plan.kind === "union" || !!plan.branches?.some(hasUnion);
}

function addRange(constraints: Constraints, rules: Rules): void {
  const { min = NaN, max = NaN } = rules;
  const step = Math.abs(rules.multipleOf ?? 0) || (rules.integer ? 1 : 0);
  if (step) constraints.step = step;
  if (Math.abs(min) <= Number.MAX_SAFE_INTEGER) {
    // HTML counts steps from `min`, and Zod from zero.
    const steps = +(min / step).toPrecision(15);
    const first = rules.minExclusive ? Math.floor(steps) + 1 : Math.ceil(steps);
    constraints.min = step ? +(first * step).toPrecision(15) : min;
  }
  if (Math.abs(max) <= Number.MAX_SAFE_INTEGER) {
    constraints.max = rules.maxExclusive && rules.integer ? Math.ceil(max) - 1 : max;
  }
}

/** HTML anchors a pattern and compiles it with the `v` flag, which is stricter about classes. */
function toHtmlPattern({ source, flags }: RegExp): string | undefined {
  let differs = /[ims]/.test(flags);
  const unicode = /[uv]/.test(flags);
  const pattern = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\./g, (atom, at: number) => {
    // Without the `u` flag these match half an emoji, so they count differently.
    const isWide = /^(\.|\[\^)|\\[SWD]/.test(atom) && !/[*+]/.test(source[at + atom.length] ?? "");
    differs ||= !unicode && isWide;
    return atom[0] === "[" && !flags.includes("v")
      ? `[${atom.slice(1, -1).replace(/(\\.)|[(){}/|[]|^-|(?<=^\^)-|-$/g, (c, kept) => kept ?? `\\${c}`)}]`
      : atom;
  });
  if (differs || (!unicode && /\\[pP]|\\u[{dD]|[^\0-\ud7ff]|&&/.test(source))) return undefined;
  try {
    new RegExp(pattern, "v");
  } catch {
    return undefined;
  }
  return /^\^[^|]*[^\\]\$$/.test(pattern) ? pattern : `[\\s\\S]*(?:${pattern})[\\s\\S]*`;
}

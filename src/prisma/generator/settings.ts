import { readAnnotations, type Rule } from "./annotations";

export type Mode = "create" | "update";

/** What the `///` comment of a model or a field asks for. */
export interface Settings {
  omit: Set<Mode>;
  /** Keep a column that the database would fill in, or that looks like a privilege. */
  include: boolean;
  meta: Record<string, unknown>;
  /** The remaining rules, whose meaning depends on the column's type. */
  checks: Rule[];
  /** A rule stands in the middle of the hint, where it has no effect. */
  hasStrayRule: boolean;
}

export function misuse(rule: Rule, expected: string): Error {
  return new Error(`@form.${rule.name} takes ${expected}.`);
}

export function readSettings(documentation: string | undefined): Settings {
  const { rules, hint } = readAnnotations(documentation);
  const omit = new Set<Mode>();
  const checks: Rule[] = [];
  let include = false;
  let meta: Settings["meta"] = {};

  for (const rule of rules) {
    const [value, ...extra] = rule.args;
    const expect = (holds: boolean, expected: string): void => {
      if (!holds || extra.length > 0) throw misuse(rule, expected);
    };
    switch (rule.name) {
      case "omit":
        expect(
          [undefined, "create", "update"].includes(value as Mode),
          `"create", "update" or nothing`,
        );
        if (value !== "update") omit.add("create");
        if (value !== "create") omit.add("update");
        break;
      case "include":
        expect(value === undefined, "no arguments");
        include = true;
        break;
      case "label":
        expect(typeof value === "string", "one text in double quotes");
        meta = { ...meta, title: value };
        break;
      case "meta":
        expect(Object.prototype.toString.call(value) === "[object Object]", "one JSON object");
        meta = { ...meta, ...(value as object) };
        break;
      default:
        checks.push(rule);
    }
  }
  if (hint) meta.description ??= hint;
  return { omit, include, meta, checks, hasStrayRule: /(^|\s)@form\.\w/.test(hint) };
}

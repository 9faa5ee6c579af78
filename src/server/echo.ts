import { childPlans } from "../schema/find";
import { childrenOf, hasFields, isList, metaOf, type Plan } from "../schema/plan";
import { isSecretField } from "../schema/secrets";
import { isGroup, joinName, type Values } from "../schema/values";
import { LocalizedText } from "./localized-text";

export interface Echo {
  values: Values;
  numbers: Record<string, number>;
}

/** What may be sent back for redisplay: no files, no secrets, no names outside the schema. */
export function echo(root: Plan, posted: Values, hidden: ReadonlySet<string>): Echo {
  const numbers: Record<string, number> = {};

  function visit(plans: Plan[], value: unknown, name: string, secret: boolean): unknown {
    if (hidden.has(name) || value instanceof Blob) return undefined;
    const shapes = plans.flatMap(members);
    const list = shapes.some(isList);
    const opaque = shapes.some(isOpaque);
    const child = (member: unknown, key: string): unknown => {
      const found = [...new Set(shapes.flatMap((plan) => declaredChild(plan, key)))];
      if (!found.length && !opaque) return undefined;
      // A field that any branch of a union keeps secret is secret.
      const candidates = found.length ? found.flatMap(secretHolders) : [undefined];
      const isSecret = candidates.some((plan) => isSecretField(plan, key, secret));
      return visit(
        found.length ? found : shapes.filter(isOpaque),
        member,
        joinName(name, key),
        isSecret,
      );
    };

    if (isGroup(value)) {
      const shown = Object.entries(value).map(([key, member]) => [key, child(member, key)]);
      return Object.fromEntries(shown.filter(([, member]) => member !== undefined));
    }
    const lone = plans.every((plan) => isList(plan) && !plan.preprocessed);
    const rows = Array.isArray(value)
      ? value
      : lone && value !== undefined
        ? value
          ? [value]
          : []
        : undefined;
    if (rows) {
      const shown = rows.map((row, index) => child(row, `${index}`));
      const rowPlans = list ? plans.flatMap((plan) => childPlans(plan, "0")) : [];
      const ofGroups = rowPlans.flatMap(members).some(hasFields);
      const withheld = secret || rowPlans.some((plan) => plan.kind === "file");
      if (withheld && !ofGroups && shown.every((row) => row === undefined)) return undefined;
      // JSON has no way to write a missing row.
      return shown.map((row) => row ?? (ofGroups ? {} : ""));
    }
    if (secret || plans.every((plan) => plan.kind === "file")) return undefined;
    if (!(value instanceof LocalizedText)) return value;
    if (shapes.some((plan) => plan.kind === "number")) numbers[name] = value.number;
    return value.text;
  }

  const values = visit([root], posted, "", metaOf(root).secret === true);
  return { values: (values ?? {}) as Values, numbers };
}

function members(plan: Plan): Plan[] {
  return plan.branches?.flatMap(members) ?? [plan];
}

function secretHolders(plan: Plan): Plan[] {
  return metaOf(plan).secret === undefined
    ? (plan.branches?.flatMap(secretHolders) ?? [plan])
    : [plan];
}

function isOpaque(plan: Plan): boolean {
  return plan.kind === "unknown";
}

/** A loose or strict object sees names that it does not list, but they are not its fields. */
function declaredChild(plan: Plan, key: string): Plan[] {
  const { fields, item } = childrenOf(plan);
  return plan.kind === "object" && !fields.has(key) && item && isOpaque(item)
    ? []
    : childPlans(plan, key);
}

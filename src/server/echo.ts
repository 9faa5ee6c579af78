import { childPlans } from "../schema/find";
import { childrenOf, hasFields, isList, metaOf, type Plan } from "../schema/plan";
import { isSecretField } from "../schema/secrets";
import { CLEAR_TEXT } from "../schema/stored-secret";
import { isGroup, toPosted, type Values } from "../schema/values";
import { LocalizedText } from "./localized-text";
import { packsSecret } from "./packed-secrets";

export interface Echo {
  values: Values;
  numbers: Record<string, number>;
  /** The fields that are withheld for a secret inside their text, which a form cannot tell. */
  packed: string[];
}

/** A place in the form, with every plan that it may have under the unions above it. */
interface Place {
  /** With dots alone, as in a reply's keys. */
  name: string;
  plans: Plan[];
  secret: boolean;
}

/** What may be sent back for redisplay: no files, no secrets, no names outside the schema. */
export function echo(root: Plan, posted: Values, hidden: ReadonlySet<string>): Echo {
  const numbers: Record<string, number> = {};
  const packed: string[] = [];

  function visit(value: unknown, place?: Place): unknown {
    if (!place || hidden.has(place.name) || value === undefined) return undefined;
    if (isGroup(value)) return visitGroup(value, place);
    if (Array.isArray(value)) return visitRows(value, place);
    const { name, plans, secret } = place;
    if (value && plans.every((plan) => isList(plan) && !plan.preprocessed)) {
      return visitRows([value], place);
    }
    if (value === CLEAR_TEXT) return value;
    if (secret || value instanceof Blob || plans.every(isFile)) return undefined;
    if (value && plans.flatMap(withBranches).some(packsSecret)) {
      packed.push(name);
      // With no text at all, a page without scripts would fill the field with a blank group.
      return "";
    }
    if (!(value instanceof LocalizedText)) return isJsonValue(value) ? value : `${toPosted(value)}`;
    if (plans.flatMap(members).some(({ kind }) => kind === "number")) numbers[name] = value.number;
    return value.text;
  }

  function visitGroup(group: Values, place: Place): Values {
    const shown: Values = {};
    for (const key of Object.keys(group)) {
      const member = visit(group[key], childPlace(place, key));
      if (member !== undefined && key !== "__proto__") shown[key] = member;
    }
    return shown;
  }

  function visitRows(rows: unknown[], place: Place): unknown[] | undefined {
    const places = rows.map((_, index) => childPlace(place, `${index}`));
    const shown = rows.map((row, index) => visit(row, places[index]));
    // A blank row shows that the page draws a control for each. One control's files have no rows.
    const isWithheld = (row: unknown, index: number): unknown =>
      row && !Array.isArray(row) && shown[index] === undefined;
    if (rows.length && rows.every(isWithheld)) return undefined;
    // JSON has no way to write a missing row.
    return shown.map(
      (row, index) => row ?? (places[index]?.plans.flatMap(members).some(hasFields) ? {} : ""),
    );
  }

  const secret = metaOf(root).secret === true;
  return { values: visitGroup(posted, { name: "", plans: [root], secret }), numbers, packed };
}

function childPlace(parent: Place, key: string): Place | undefined {
  const name = parent.name ? `${parent.name}.${key}` : key;
  const shapes = parent.plans.flatMap(members);
  const plans = [...new Set(shapes.flatMap((plan) => declaredChild(plan, key)))];
  if (plans.length) {
    // A field that any branch of a union keeps secret is secret.
    const holders = plans.flatMap(secretHolders);
    return { name, plans, secret: holders.some((plan) => isSecretField(plan, key, parent.secret)) };
  }
  const opaque = shapes.filter(isOpaque);
  if (!opaque.length) return undefined;
  return { name, plans: opaque, secret: isSecretField(undefined, key, parent.secret) };
}

/** An object that an app passes may hold a Date or a bigint too. */
function isJsonValue(value: unknown): boolean {
  return value === null || typeof value === "boolean" || Number.isFinite(value);
}

function isFile(plan: Plan): boolean {
  return plan.kind === "file";
}

function members(plan: Plan): Plan[] {
  return plan.branches?.flatMap(members) ?? [plan];
}

function withBranches(plan: Plan): Plan[] {
  return [plan, ...(plan.branches?.flatMap(withBranches) ?? [])];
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

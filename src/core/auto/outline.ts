import { blankValues } from "../../schema/blank";
import { childPlan, childPlans, chosenBranch } from "../../schema/find";
import { childrenOf, mayBeBlank, type Plan } from "../../schema/plan";
import { isRequired } from "../../schema/rules";
import { keepsIfBlank } from "../../schema/stored-secret";
import { joinName, own, splitName, toPosted } from "../../schema/values";
import { definitionOf } from "../../schema/zod";
import type { AutoFormStrings } from "../strings/auto";
import type { StoredSecretStrings } from "../strings/stored-secret";
import { choiceControlOf, controlOf, formatOf, type AutoControl } from "./control-kind";
import { hasLineBreak } from "./given-values";
import { metaText, rowLabelOf, titleOf } from "./labels";
import type { AutoComponent, AutoFieldOverride, AutoLayout } from "./layout";
import { optionsOf } from "./options";
import type { AutoGroupNode, AutoMembers, AutoNode, AutoUnion } from "./outline-types";
import { withUnanswered } from "./unanswered";
import { undrawable } from "./undrawable";

/** As deep as `parseForm` reads by default. */
const MAX_DEPTH = 32;

interface Ancestor {
  plan: Plan;
  /** Missing for a list. */
  group?: AutoGroupNode;
}

interface Surroundings {
  layout: AutoLayout;
  strings: Required<AutoFormStrings & StoredSecretStrings>;
  /** The values that the app gave the form. */
  defaults: unknown;
}

interface Walk extends Surroundings {
  /** The groups and lists above, outermost first. */
  above: Ancestor[];
}

/**
 * Works out what to draw for all of a schema, so that a type with no field is an error at once,
 * and not when somebody first adds a row or chooses a branch.
 */
export function outlineOf(plan: Plan, path: string, surroundings: Surroundings): AutoNode {
  return visit(plan, path, path.split(".").at(-1)!, { ...surroundings, above: [] });
}

/** `branchTitles` is given for the field that chooses a union's branch. */
function visit(
  plan: Plan,
  path: string,
  key: string,
  walk: Walk,
  branchTitles?: Record<string, string>,
): AutoNode {
  const { fields, omit, components } = walk.layout;
  const override = (own(fields, path) ?? {}) as AutoFieldOverride;
  const title = titleOf(plan, key, override);
  const control = path
    ? (choiceControlOf(plan, override) ?? controlFor(plan, path, key, walk))
    : undefined;
  const description = override.description ?? descriptionOf(plan, control, walk);
  const placed = { key, title, description, override };
  if (omit?.includes(path)) return { ...placed, type: "omitted" };

  const hasAppOptions = override.options ?? override.loadOptions;
  const byFormat = path && !hasAppOptions ? own(components, formatOf(plan) ?? "") : undefined;
  const isDrawnByApp = override.render ?? override.component ?? byFormat;
  if (!isDrawnByApp && !branchTitles && plan.kind === "enum") {
    if (!plan.options!.length) return { ...placed, type: "omitted" };
    if (isConstant(plan) && key !== "*") {
      return { ...placed, type: "constant", text: `${toPosted(plan.options![0])}` };
    }
  }
  if (isDrawnByApp || control) {
    const component = override.component ?? byFormat ?? (control && components?.[control.kind]);
    return {
      ...placed,
      type: "field",
      control,
      format: formatOf(plan),
      component: component as AutoComponent | undefined,
      options:
        override.options ??
        optionsOf(plan, walk.strings, { ...branchTitles, ...override.optionLabels }),
      // A blank that only brings the default back is no answer to offer.
      isClearable: !isRequired(plan) && (plan.optional || plan.nullable || plan.emptyText),
    };
  }

  if (walk.above.length > MAX_DEPTH) throw undrawable(path, plan, "it is nested without end");
  if (path && plan.kind === "array") {
    const item = childrenOf(plan).item!;
    return {
      ...placed,
      type: "list",
      row: visit(item, `${path}.*`, "*", { ...walk, above: [...walk.above, { plan }] }),
      rowLabel: (override.rowLabel ?? rowLabelOf(item, key, title)) || undefined,
      newRow: withUnanswered(item, undefined),
    };
  }
  const group: AutoGroupNode = { ...placed, type: "group", members: { fields: [], unions: [] } };
  const above = [...walk.above, { plan, group }];
  // `.meta()` copies a schema, but not its definition.
  const start = walk.above.findIndex(
    (ancestor) => definitionOf(ancestor.plan.core) === definitionOf(plan.core),
  );
  if (start < 0) addMembers(group.members, plan, path, { ...walk, above });
  else closeCycle(above.slice(start), path);
  return group;
}

/** An input would strip the line breaks out of a stored text. */
function controlFor(plan: Plan, path: string, key: string, walk: Walk): AutoControl | undefined {
  const control = controlOf(plan, key);
  const needsLines = control?.kind === "text" && hasLineBreak(walk.defaults, splitName(path));
  return needsLines ? { kind: "textarea" } : control;
}

/** A password box and a textarea say for themselves that a blank keeps a secret. */
function descriptionOf(
  plan: Plan,
  control: AutoControl | undefined,
  walk: Walk,
): string | undefined {
  const hint = metaText(plan, "description");
  const needsNote =
    keepsIfBlank(plan) && control?.kind !== "password" && control?.kind !== "textarea";
  return needsNote ? [hint, walk.strings.secretMayBeStored].filter(Boolean).join(" ") : hint;
}

function isConstant(plan: Plan): boolean {
  const isLiteral = definitionOf(plan.core).type === "literal";
  return isLiteral && plan.options!.length === 1 && !mayBeBlank(plan);
}

/** Points a group back at its first appearance, and makes sure that drawing it comes to an end. */
function closeCycle([first, ...cycle]: Ancestor[], path: string): void {
  const repeat = cycle.at(-1)!;
  repeat.group!.members = first!.group!.members;
  const passesThroughList = cycle.some(({ group }) => !group);
  if (passesThroughList) return;
  const optional = cycle.filter(({ plan }) => mayBeBlank(plan)).at(-1);
  if (optional) optional.group!.newLevel = blankValues(optional.plan.core);
  else if (!cycle.some(({ plan }) => plan.branches)) {
    throw undrawable(path, repeat.plan, "it must contain itself without end (make it optional)");
  }
}

function addMembers(
  members: AutoMembers,
  plan: Plan,
  path: string,
  walk: Walk,
  tags: string[] = [],
): void {
  if (plan.kind === "intersection") {
    for (const side of plan.branches!) addMembers(members, side, path, walk, tags);
  } else if (plan.discriminator) members.unions.push(unionOf(plan, path, walk, tags, members));
  else {
    const { fields, item } = childrenOf(plan);
    const isOpen = plan.kind === "tuple" ? item : plan.kind === "record" && !fields.size;
    if (isOpen || !/object|record|tuple/.test(plan.kind)) throw undrawable(path, plan);
    const drawn = new Set([...tags, ...members.fields.map(({ key }) => key)]);
    for (const [key, field] of fields) {
      if (!drawn.has(key)) members.fields.push(visit(field, joinName(path, key), key, walk));
    }
    const { order = [] } = walk.layout;
    const rank = ({ key }: AutoNode): number => {
      const index = order.indexOf(joinName(path, key));
      return index < 0 ? order.length : index;
    };
    members.fields.sort((a, b) => rank(a) - rank(b));
  }
}

function unionOf(
  plan: Plan,
  path: string,
  walk: Walk,
  tags: string[],
  outer: AutoMembers,
): AutoUnion {
  const key = plan.discriminator!;
  const titles: Record<string, string> = {};
  const taken = [...tags, key, ...outer.fields.map((field) => field.key)];
  const branches = plan.branches!.map((branch) => {
    const members: AutoMembers = { fields: [], unions: [] };
    addMembers(members, branch, path, walk, taken);
    const values = new Set(childPlans(branch, key).flatMap(({ options }) => options ?? []));
    const title = metaText(branch, "title");
    if (title && values.size === 1) titles[`${[...values][0]}`] = title;
    return members;
  });
  return {
    tag: visit(childPlan(plan, key)!, joinName(path, key), key, walk, titles),
    branches,
    branchIndex: (value) => plan.branches!.indexOf(chosenBranch(plan, { [key]: value })!),
  };
}

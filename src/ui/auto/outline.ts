import { childPlan, childPlans } from "../../schema/find";
import { childrenOf, mayBeBlank, type Plan } from "../../schema/plan";
import { joinName, own } from "../../schema/values";
import { definitionOf } from "../../schema/zod";
import { controlOf, formatOf } from "./control-kind";
import { metaText } from "./options";
import type { GroupNode, ListNode, Members, OutlineNode, Union } from "./outline-types";
import type { AutoComponent, AutoFieldOverride, AutoLayout } from "./types";
import { undrawable } from "./undrawable";

/** As deep as `parseForm` reads by default. */
const MAX_DEPTH = 32;

interface Walk {
  layout: AutoLayout;
  /** The groups and lists above, outermost first. */
  above: (GroupNode | ListNode)[];
}

/**
 * Works out what to draw for all of a schema, so that a type with no field is an error at once,
 * and not when somebody first adds a row or chooses a branch.
 */
export function outlineOf(plan: Plan, path: string, layout: AutoLayout): OutlineNode {
  return visit(plan, path, path.split(".").at(-1)!, { layout, above: [] });
}

function visit(plan: Plan, path: string, key: string, walk: Walk, isTag = false): OutlineNode {
  const { fields, omit, components } = walk.layout;
  const override = (own(fields, path) ?? {}) as AutoFieldOverride;
  const placed = { key, plan, override };
  if (omit?.includes(path)) return { ...placed, type: "omitted" };

  const control = path ? controlOf(plan, key) : undefined;
  const byFormat = path ? own(components, formatOf(plan) ?? "") : undefined;
  const isOwn = override.render ?? override.component ?? byFormat;
  const isConstant = definitionOf(plan.core).type === "literal" && plan.options!.length === 1;
  if (!isOwn && !isTag && plan.kind === "enum") {
    if (!plan.options!.length) return { ...placed, type: "omitted" };
    if (isConstant && !mayBeBlank(plan) && key !== "*") return { ...placed, type: "constant" };
  }
  if (isOwn || control) {
    const component = override.component ?? byFormat ?? (control && components?.[control.kind]);
    return { ...placed, type: "field", control, component: component as AutoComponent | undefined };
  }

  if (walk.above.length > MAX_DEPTH) throw undrawable(path, plan, "it is nested without end");
  if (path && plan.kind === "array") {
    const list = { ...placed, type: "list" } as ListNode;
    const inner = { ...walk, above: [...walk.above, list] };
    list.row = visit(childrenOf(plan).item!, `${path}.*`, "*", inner);
    return list;
  }
  const group: GroupNode = { ...placed, type: "group", members: { fields: [], unions: [] } };
  // `.meta()` copies a schema, but not its definition.
  const start = walk.above.findIndex(
    (node) => definitionOf(node.plan.core) === definitionOf(plan.core),
  );
  if (start < 0) addMembers(group.members, plan, path, { ...walk, above: [...walk.above, group] });
  else closeCycle(group, walk.above.slice(start), path);
  return group;
}

/** Points a group back at its first appearance, and makes sure that drawing it comes to an end. */
function closeCycle(group: GroupNode, [first, ...between]: Walk["above"], path: string): void {
  group.members = (first as GroupNode).members;
  if (between.some((node) => node.type === "list")) return;
  const cycle = [...between, group] as GroupNode[];
  const optional = cycle.filter((node) => mayBeBlank(node.plan)).at(-1);
  if (optional) optional.mayEnd = true;
  else if (!cycle.some((node) => node.plan.branches)) {
    throw undrawable(path, group.plan, "it must contain itself without end (make it optional)");
  }
}

function addMembers(
  members: Members,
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
    const rank = ({ key }: OutlineNode): number => order.indexOf(joinName(path, key)) >>> 0;
    members.fields.sort((a, b) => rank(a) - rank(b));
  }
}

function unionOf(plan: Plan, path: string, walk: Walk, tags: string[], outer: Members): Union {
  const key = plan.discriminator!;
  const tag = visit(childPlan(plan, key)!, joinName(path, key), key, walk, true);
  const titles: Record<string, string> = {};
  const taken = [...tags, key, ...outer.fields.map((field) => field.key)];
  const branches = plan.branches!.map((branch) => {
    const members: Members = { fields: [], unions: [] };
    addMembers(members, branch, path, walk, taken);
    const values = new Set(childPlans(branch, key).flatMap(({ options }) => options ?? []));
    const title = metaText(branch, "title");
    if (title && values.size === 1) titles[`${[...values][0]}`] = title;
    return members;
  });
  tag.override = { ...tag.override, optionLabels: { ...titles, ...tag.override.optionLabels } };
  return { plan, tag, branches };
}

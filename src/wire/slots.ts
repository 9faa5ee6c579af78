import { childrenOf, hasFields, isList, type Plan } from "../schema/plan";
import { isIndex } from "../schema/values";
import { definitionOf } from "../schema/zod";

/** What a schema allows at one place in a form, over all branches of its unions. */
export interface Slot {
  /** The plans that have children, with unions and intersections taken apart. */
  containers: Plan[];
  /** Anything may be posted beneath: `z.any()`, or the input of a `z.preprocess`. */
  open: boolean;
  /** Nothing may be posted beneath. */
  single: boolean;
  /** An index beneath it makes a list. */
  list: boolean;
  /** It has keys of its own choosing: a record, or a loose or strict object. */
  takesAnyKey: boolean;
  /** It may be a record, so a number that makes no sense as an index is a key. */
  record: boolean;
  /**
   * Listed fields only, so that a client cannot make it grow. An engine stores by the `key` kept
   * here far quicker than by an equal string cut from a name.
   */
  fields: Map<string, { key: string; slot: Slot }>;
  /** The slot of every row, once known, where this can only be a list. */
  row?: Slot;
  complete?: boolean;
  /** In a whole form: one of its own keys holds a dot, and so looks like a nested name. */
  hasDottedField?: boolean;
}

const slots = new WeakMap<Plan, Slot>();
const OPEN: Slot = {
  containers: [],
  open: true,
  single: false,
  list: true,
  takesAnyKey: true,
  record: false,
  fields: new Map(),
};

/** The slot of a whole form, with all of its `fields` filled in. */
export function rootSlotOf(plan: Plan): Slot {
  const root = slotOf(plan);
  if (!root.complete) {
    for (const container of root.containers) {
      for (const key of childrenOf(container).fields.keys()) childSlot(root, key);
    }
    root.hasDottedField = [...root.fields.keys()].some((key) => key.includes("."));
    root.complete = true;
  }
  return root;
}

function slotOf(plan: Plan): Slot {
  let slot = slots.get(plan);
  if (!slot) slots.set(plan, (slot = createSlot([plan])));
  return slot;
}

function members(plan: Plan): Plan[] {
  return [plan, ...(plan.branches ?? []).flatMap(members)];
}

function createSlot(plans: Plan[]): Slot {
  const all = [...new Set(plans.flatMap(members))];
  const containers = all.filter((plan) => hasFields(plan) || isList(plan));
  const open = all.some((plan) => plan.kind === "unknown" || plan.preprocessed);
  const groups = containers.filter(hasFields);
  return {
    containers,
    open,
    single: !open && !containers.length,
    list: containers.some(isList) || (open && !groups.length),
    takesAnyKey: open || groups.some((plan) => childrenOf(plan).item),
    record: groups.some((plan) => plan.kind === "record"),
    fields: new Map(),
  };
}

/** `undefined` if the schema has nothing called `key` there. */
export function childSlot(slot: Slot, key: string): Slot | undefined {
  if (slot.row && isIndex(key)) return slot.row;
  const known = slot.fields.get(key)?.slot;
  if (known || key === "__proto__") return known;
  let listed = false;
  const plans: Plan[] = [];
  for (const container of slot.containers) {
    const { fields, item } = childrenOf(container);
    const field = fields.get(key);
    if (field) listed = true;
    if (isList(container) && !isIndex(key)) continue;
    const child = field ?? item;
    if (child) plans.push(child);
    // A tuple refuses extra items itself.
    else if (definitionOf(container.core).items) return OPEN;
  }
  if (!plans.length) return slot.open ? OPEN : undefined;
  const child = plans.length === 1 ? slotOf(plans[0]!) : createSlot(plans);
  if (listed) slot.fields.set(key, { key, slot: child });
  else if (slot.containers.every((plan) => plan.kind === "array")) slot.row = child;
  return child;
}

import { safeParse } from "zod/v4/core";
import { childPlan, chosenBranch } from "./find";
import { childrenOf, isList, type Plan } from "./plan";
import { readValue } from "./read-values";
import type { Reading } from "./reading";
import { runnableOf } from "./runnable";
import { isGroup, own, type Values } from "./values";

/** Reads a union or an intersection. */
export function readBranches(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const outer = reading.keepsUnknown;
  if (plan.kind === "intersection") {
    for (const side of plan.branches!) {
      reading.keepsUnknown = { of: value };
      value = readValue(side, value, name, reading);
    }
  } else {
    // Unless it is a side itself, a union must not show one branch the unread text of another.
    if (outer?.of !== value) reading.keepsUnknown = undefined;
    value = readUnion(plan, value, name, reading);
  }
  reading.keepsUnknown = outer;
  return value;
}

function readUnion(plan: Plan, value: unknown, name: string, reading: Reading): unknown {
  const key = plan.discriminator;
  if (key) {
    const branch = chosenBranch(plan, value);
    if (branch) {
      const seesAll = isGroup(value) && !reading.keepsUnknown && childrenOf(branch).item;
      return readValue(branch, seesAll ? withoutOthers(plan, branch, value) : value, name, reading);
    }
    const tag = readValue(childPlan(plan, key)!, own(value, key), name, reading);
    return { ...(isGroup(value) && value), [key]: tag };
  }

  reading.guard?.beforeUnion(value);
  // Each branch reads the text its own way. The first to accept its reading wins, else the nearest.
  let best: [value: unknown, counts: Reading] | undefined;
  // A single value would drop all but one item of a list, so the branches of its shape go first.
  const differs = (branch: Plan): number => +(isList(branch) !== Array.isArray(value));
  for (const branch of [...plan.branches!].sort((a, b) => differs(a) - differs(b))) {
    const trial = { ...reading };
    const read = readValue(branch, value, name, trial);
    const { schema, callsApp } = runnableOf(branch.schema);
    const fits = callsApp ? trial.misses === reading.misses : safeParse(schema, read).success;
    if (fits || !best || trial.misses < best[1].misses) best = [read, trial];
    if (fits) break;
  }
  Object.assign(reading, best?.[1]);
  return best?.[0];
}

/** A form keeps the text of a branch that was left, which a strict or loose branch must not see. */
export function withoutOthers(union: Plan, branch: Plan, group: Values): Values {
  const lists = (plan: Plan, key: string): boolean =>
    plan.branches?.some((inner) => lists(inner, key)) ?? childrenOf(plan).fields.has(key);
  return Object.fromEntries(
    Object.entries(group).filter(([key]) => lists(branch, key) || !lists(union, key)),
  );
}

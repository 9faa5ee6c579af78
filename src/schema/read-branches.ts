import { safeParse } from "zod/v4/core";
import { childPlan, childPlans, chosenBranch } from "./find";
import { BranchReadings } from "./hand-over";
import { childrenOf, isList, listedKeys, type Plan } from "./plan";
import type { Reading, ReadValue } from "./reading";
import { runnableOf } from "./runnable";
import { offersBranches } from "./survey";
import { countEntered, isGroup, own, type Values } from "./values";

/** One branch's reading of a union's value. */
interface Trial {
  branch: Plan;
  read: unknown;
  counts: Reading;
  /** Whether the branch accepts it. One that calls the app's functions is judged by types alone. */
  fits: boolean;
}

/** Reads a union or an intersection. */
export function readBranches(
  plan: Plan,
  value: unknown,
  name: string,
  reading: Reading,
  readValue: ReadValue,
): unknown {
  const { keepsUnknown: outer, isShared } = reading;
  if (plan.kind === "intersection") {
    reading.isShared ||= sidesOverlap(plan);
    for (const side of plan.branches!) {
      reading.keepsUnknown = { of: value };
      value = readValue(side, value, name, reading);
    }
  } else {
    // Unless it is a side itself, a union must not show one branch the unread text of another.
    if (outer?.of !== value) reading.keepsUnknown = undefined;
    if (plan.discriminator) value = readTagged(plan, value, name, reading, readValue);
    else {
      const { best, rivals } = tryBranches(plan, value, name, reading, readValue);
      Object.assign(reading, best?.counts);
      const isSide = !!outer && outer.of === value;
      const isOffered = !isSide && !isShared && best?.read && offersBranches(plan.core);
      const readings = rivals.map(({ branch, read }) => [branch.schema, read] as const);
      value = isOffered ? new BranchReadings(new Map(readings)) : best?.read;
    }
  }
  reading.keepsUnknown = outer;
  reading.isShared = isShared;
  return value;
}

function sidesOverlap({ branches }: Plan): boolean {
  const [left, right] = branches as [Plan, Plan];
  const sees = (side: Plan, other: Plan): boolean =>
    listedKeys(other).some((key) => childPlans(side, key).length);
  const areGroups = listedKeys(left).length > 0 && listedKeys(right).length > 0;
  return !areGroups || sees(left, right) || sees(right, left);
}

function readTagged(
  plan: Plan,
  value: unknown,
  name: string,
  reading: Reading,
  readValue: ReadValue,
): unknown {
  const branch = chosenBranch(plan, value);
  if (branch) {
    const seesAll = isGroup(value) && !reading.keepsUnknown && childrenOf(branch).item;
    return readValue(branch, seesAll ? withoutOthers(plan, branch, value) : value, name, reading);
  }
  const key = plan.discriminator!;
  const tag = readValue(childPlan(plan, key)!, own(value, key), name, reading);
  return { ...(isGroup(value) && value), [key]: tag };
}

/**
 * Has each branch read the value its own way. `rivals` are the best and those that use as much of
 * what was entered, among which Zod then chooses.
 */
function tryBranches(
  plan: Plan,
  value: unknown,
  name: string,
  reading: Reading,
  readValue: ReadValue,
): { best?: Trial; rivals: Trial[] } {
  reading.guard?.beforeUnion(value);
  const usedIfAll = reading.used + countEntered(value);

  /** Whether `wider` has a place for all that `narrower` uses, and no tag that says otherwise. */
  function covers(wider: Plan, narrower: Plan): boolean {
    return listedKeys(narrower).every((key) => {
      const member = own(value, key);
      const fields = childPlans(wider, key);
      const agrees = (field: Plan): boolean => {
        const counts = { ...reading };
        if (field.options) readValue(field, member, name, counts);
        return counts.misses === reading.misses;
      };
      return fields.length ? fields.some(agrees) : !countEntered(member);
    });
  }
  // A mistake in a field is shown, and not dropped in favour of a branch that lacks the field.
  const usesMore = (a: Trial, b: Trial): boolean =>
    a.counts.used > b.counts.used && (a.fits || (isGroup(value) && covers(a.branch, b.branch)));
  const isBetter = (a: Trial, b: Trial): boolean =>
    usesMore(a, b) || (!usesMore(b, a) && !b.fits && (a.fits || a.counts.misses < b.counts.misses));

  // A single value would drop all but one item of a list, so the branches of its shape go first.
  const differs = (branch: Plan): number => +(isList(branch) !== Array.isArray(value));
  const trials: Trial[] = [];
  let best: Trial | undefined;
  for (const branch of [...plan.branches!].sort((a, b) => differs(a) - differs(b))) {
    const counts = { ...reading };
    const read = readValue(branch, value, name, counts);
    const { schema, callsApp } = runnableOf(branch.schema, reading.options);
    const fits = callsApp ? counts.misses === reading.misses : safeParse(schema, read).success;
    const trial = { branch, read, counts, fits };
    trials.push(trial);
    if (!best || isBetter(trial, best)) best = trial;
    if (fits && !callsApp && counts.used >= usedIfAll) break;
  }
  const isRival = ({ branch, counts }: Trial): boolean =>
    counts.used >= best!.counts.used && differs(branch) <= differs(best!.branch);
  return { best, rivals: trials.filter(isRival) };
}

/** In JSON, `"5"` and `""` are text if the union takes text, as `z.json()` does. */
export function fitsAsItIs(plan: Plan, value: unknown, { options }: Reading): boolean {
  const takesText = ({ kind, branches }: Plan): boolean =>
    kind === "string" || !!branches?.some(takesText);
  if (value === undefined || !takesText(plan)) return false;
  const { schema, callsApp } = runnableOf(plan.core, options);
  return !callsApp && safeParse(schema, value).success;
}

/** A form keeps the text of a branch that was left, which a strict or loose branch must not see. */
export function withoutOthers(union: Plan, branch: Plan, group: Values): Values {
  const [kept, all] = [branch, union].map((plan) => new Set(listedKeys(plan)));
  return Object.fromEntries(
    Object.entries(group).filter(([key]) => kept!.has(key) || !all!.has(key)),
  );
}

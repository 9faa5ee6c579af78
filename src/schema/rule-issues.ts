import { config, util, type $ZodCheck, type $ZodRawIssue } from "zod/v4/core";
import { errorMap } from "./error-map";
import { childPlan, chosenBranch } from "./find";
import { planOf, type Plan } from "./plan";
import { readValue } from "./read-values";
import { isLeftOut, startReading } from "./reading";
import { runnableOf } from "./runnable";
import type { Issue } from "./validate";
import { isGroup, isIndex, joinName, own } from "./values";
import type { ValidateOptions } from "./options";
import type { Schema } from "./zod";

/** An issue from a refinement of an object or a list. */
export interface RuleIssue extends Issue {
  /** The name of that object or list. */
  group: string;
  /** The names that the rule had read by the time that it raised the issue. */
  reads: string[];
}

/** A group as far as Zod could parse it, before its own rules. */
interface Parsed {
  value: unknown;
  issues: $ZodRawIssue[];
  aborted?: boolean;
}

const hasMembers = (value: unknown): value is object => isGroup(value) || Array.isArray(value);

function nameAt(group: string, path: readonly PropertyKey[] = []): string {
  return path.reduce<string>((name, key) => joinName(name, String(key)), group);
}

/** A stand-in for a group that reports each value read from it, and each look at a list's rows. */
function watched(group: object, name: string, onRead: (name: string) => void): object {
  const members = new Map<string, object>();
  // A copy, because a proxy may not stand in for the members of a frozen object.
  return new Proxy(Array.isArray(group) ? [...group] : { ...group }, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof key !== "string" || typeof member === "function") return member;
      const path = Array.isArray(target) && !isIndex(key) ? name : joinName(name, key);
      if (!hasMembers(member)) {
        onRead(path);
        return member;
      }
      if (!members.has(key)) members.set(key, watched(member, path, onRead));
      return members.get(key);
    },
  });
}

/** Runs one rule up to the first value that it needs and that is blank or of the wrong type. */
async function runRule(
  rule: $ZodCheck,
  parsed: Parsed,
  group: string,
  options: ValidateOptions,
): Promise<RuleIssue[]> {
  const { when } = rule._zod.def;
  const unusable = new Set(
    parsed.issues.flatMap((issue) => (issue.continue ? [] : nameAt(group, issue.path))),
  );
  const issues: $ZodRawIssue[] = [];
  const reads: { name: string; issuesSoFar: number }[] = [];
  const value = watched(parsed.value as object, group, (name) => {
    // A rule with a `when` of its own has said what it can bear.
    if (!when && unusable.has(name)) throw new Error(`The rule needs ${name}.`);
    reads.push({ name, issuesSoFar: issues.length });
  });

  try {
    if (!when || when(parsed)) await rule._zod.check({ value: value as never, issues });
  } catch {
    // What it has raised so far holds. The submit runs it whole, and reports a fault of its own.
  }
  return issues.map((raw, index) => {
    const { code, message, path } = util.finalizeIssue(raw, { error: errorMap(options) }, config());
    const before = reads.filter(({ issuesSoFar }) => issuesSoFar <= index);
    return {
      name: nameAt(group, path),
      code,
      message,
      group,
      reads: before.map(({ name }) => name),
    };
  });
}

async function runRulesOf(
  schema: Schema,
  value: unknown,
  name: string,
  options: ValidateOptions,
): Promise<RuleIssue[]> {
  const rules = schema._zod.def.checks?.filter(({ _zod }) => _zod.def.check === "custom");
  if (!rules?.length) return [];
  const isRaw = options.coerce === false;
  const input = isRaw ? value : readValue(planOf(schema), value, name, startReading(options));
  // Unlike `safeParse`, this leaves out the schema's own rules, and keeps the members that are valid.
  const { _zod } = isRaw ? schema : runnableOf(schema, options).schema;
  const parsed: Parsed = await _zod.parse(
    { value: input, issues: [] },
    { async: true, jitless: true },
  );
  if (parsed.aborted || !hasMembers(parsed.value)) return [];
  const found = rules.map((rule) => runRule(rule as $ZodCheck, parsed, name, options));
  return (await Promise.all(found)).flat();
}

/**
 * Zod skips an object's rules while any of its fields is blank, as those of later steps are. This
 * runs them all the same, for the whole form and for each group within it that `includes` picks.
 */
export function findRuleIssues(
  schema: Schema,
  values: unknown,
  options: ValidateOptions,
  includes: (group: string) => boolean,
): Promise<RuleIssue[]> {
  function isAbsent(plan: Plan, value: unknown, name: string): boolean {
    if (!plan.optional || options.coerce === false) return false;
    const reading = startReading(options);
    return isLeftOut(plan, value, readValue(plan, value, name, reading), reading);
  }

  async function visit(plan: Plan | undefined, value: unknown, name: string): Promise<RuleIssue[]> {
    // The rules beneath a `z.preprocess` are about its result, whose names may be any.
    if (!plan || plan.preprocessed || !hasMembers(value) || isAbsent(plan, value, name)) return [];
    const branches = plan.kind === "intersection" ? plan.branches! : [chosenBranch(plan, value)];
    const keys = Object.keys(value).filter((key) => includes(joinName(name, key)));
    const found = await Promise.all([
      ...(plan.branches
        ? branches.map((branch) => visit(branch, value, name))
        : keys.map((key) => visit(childPlan(plan, key), own(value, key), joinName(name, key)))),
      ...plan.layers.map((layer) => runRulesOf(layer, value, name, options)),
    ]);
    return found.flat();
  }

  return visit(planOf(schema), values, "");
}

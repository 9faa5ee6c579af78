import { findRuleIssues, type RuleIssue } from "../../schema/rule-issues";
import { validateValues, type Issue } from "../../schema/validate";
import { isSchemaEngine, type Engine, type SchemaEngine } from "../form/engine";
import { allErrors } from "../hook-form/errors";
import { dotted } from "../hook-form/names";
import type { StepOwners } from "./step-owners";

/** What is wrong with one step. */
export interface StepVerdict {
  /** The issues that hold the person back. */
  issues: Issue[];
  /** Those of rules that involve a later step, which must not. */
  deferred: Issue[];
}

/**
 * Why a step is validated. Only `"next"` runs the fields' own checks, and `"quietly"` must leave
 * no error behind.
 */
export type Occasion = "next" | "edit" | "quietly";

const keyOf = ({ name, message }: Issue): string => `${dotted(name)}\n${message}`;

/** Whether a rule is this step's to enforce: it is about this step, and needs no later one. */
function isDue({ name, group, reads }: RuleIssue, owners: StepOwners, index: number): boolean {
  const lastRead = reads.reduce((last, read) => Math.max(last, owners.indexOf(read) ?? -1), -1);
  const subject = name === group ? undefined : owners.indexOf(name);
  return lastRead <= index && (subject ?? lastRead) === index;
}

/** The names that validate one step alone. A shared group's would take in its fields on others. */
function ownNames(owners: StepOwners, index: number): string[] {
  return owners.namesIn(index).filter((name) => !owners.isShared(name, index));
}

async function bySchema(
  { validator, form }: SchemaEngine,
  owners: StepOwners,
  index: number,
  occasion: Occasion,
): Promise<StepVerdict> {
  const input = validator.readInput();
  const [verdict, rules] = await Promise.all([
    validateValues(input.schema, input.values, input.options),
    findRuleIssues(input.schema, input.values, input.options, (group) =>
      owners.isShared(group, index),
    ),
  ]);
  const isOwn = ({ name }: { name: string }): boolean => owners.indexOf(name) === index;
  const ruleKeys = new Set(rules.map(keyOf));
  const parsed = verdict.success ? [] : verdict.issues;
  const found = [
    ...parsed.filter((issue) => isOwn(issue) && !ruleKeys.has(keyOf(issue))),
    ...rules.filter((rule) => isDue(rule, owners, index)),
  ];
  const named = (issue: Issue): Issue => ({ ...issue, name: dotted(issue.name) });
  const issues = found.map(named);
  const deferred = rules.filter((rule) => !isDue(rule, owners, index)).map(named);
  if (occasion !== "next") return { issues, deferred };

  const checked = await validator.checks.finish(input, issues, ownNames(owners, index));
  const refused = allErrors(form)
    .filter((error) => error.type === "server" && isOwn(error))
    .map((error) => ({ ...error, code: "server" }));
  return { issues: [...issues, ...checked, ...refused], deferred };
}

/** Under plain `useForm`, React Hook Form validates the names and shows their errors itself. */
async function byTrigger(
  { form }: Engine,
  owners: StepOwners,
  index: number,
  occasion: Occasion,
): Promise<StepVerdict> {
  const names = ownNames(owners, index);
  const unshown = names.filter((name) => !form.getErrors(name));
  if (names.length) await form.trigger(names, { shouldFocus: occasion === "next" });
  const issues = allErrors(form)
    .filter(({ name }) => owners.indexOf(name) === index)
    .map((error) => ({ ...error, code: error.type ?? "" }));
  if (occasion === "quietly" && unshown.length) form.clearErrors(unshown);
  return { issues, deferred: [] };
}

/**
 * Validates one step, and again if its values change meanwhile, for as long as `isWanted` holds.
 * Unlike a submit it outlasts a reset, since that may only be the record being loaded again.
 */
export async function validateStep(
  engine: Engine,
  findOwners: () => StepOwners,
  index: number,
  occasion: Occasion,
  isWanted: () => boolean,
): Promise<StepVerdict> {
  if (!isSchemaEngine(engine)) return byTrigger(engine, findOwners(), index, occasion);
  for (;;) {
    const { revision } = engine.adapter;
    const verdict = await bySchema(engine, findOwners(), index, occasion);
    if (revision === engine.adapter.revision || !isWanted()) return verdict;
  }
}

import { childPlan, chosenBranch } from "../../schema/find";
import { planOf, type Plan } from "../../schema/plan";
import type { Issue } from "../../schema/validate";
import { isWithin, own, splitName } from "../../schema/values";
import type { FieldRegistry } from "../fields/registry";
import type { ValidationInput } from "./issue-cache";

/** A field's own asynchronous check. */
export interface Check {
  readonly name: string;
  readonly isPending: boolean;
  /** Its message for the current value, running it first if need be. */
  finish: () => Promise<string | undefined>;
}

/** A form's checks. One whose field has unmounted stays, because the field's value does. */
export interface Checks {
  /** Returns what to call when the check's component unmounts. */
  add: (check: Check) => () => void;
  isPending: (name: string) => boolean;
  /** Waits for the checks within `names` whose values the schema accepts, and gives their issues. */
  finish: (input: ValidationInput, issues: Issue[], names?: string[]) => Promise<Issue[]>;
}

/** Whether a name has a value, in the branches that the values have chosen. */
function isInPlay({ schema, values }: ValidationInput, name: string): boolean {
  let plan: Plan | undefined = planOf(schema);
  for (const key of splitName(name)) {
    const branch: Plan | undefined = key === plan.discriminator ? plan : chosenBranch(plan, values);
    plan = childPlan(branch ?? plan, key, values);
    values = own(values, key);
    if (!plan) return false;
  }
  return values !== undefined;
}

export function createChecks(fields: FieldRegistry): Checks {
  const mounted = new Set<Check>();
  const unmounted = new Map<string, Check>();

  /** A field that is on the page brings its own check, if it still wants one. */
  function dropReplaced(): void {
    for (const name of unmounted.keys()) if (fields.isField(name)) unmounted.delete(name);
  }

  async function finish(input: ValidationInput, issues: Issue[], names = [""]): Promise<Issue[]> {
    dropReplaced();
    const due = [...mounted, ...[...unmounted.values()].filter(({ name }) => isInPlay(input, name))]
      .filter(({ name }) => names.some((scope) => isWithin(name, scope)))
      .filter(({ name }) => !issues.some((issue) => isWithin(issue.name, name)));
    const messages = await Promise.all(due.map((check) => check.finish()));
    return due.flatMap(({ name }, index) => {
      const message = messages[index];
      return message ? { name, message, code: "check" } : [];
    });
  }

  return {
    add(check) {
      mounted.add(check);
      return () => {
        mounted.delete(check);
        unmounted.set(check.name, check);
        queueMicrotask(dropReplaced);
      };
    },
    isPending: (name) =>
      mounted.size > 0 && [...mounted].some((check) => check.name === name && check.isPending),
    finish,
  };
}

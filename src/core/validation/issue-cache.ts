import type { ValidateOptions } from "../../schema/options";
import { validateScope, type ScopeVerdict } from "../../schema/scope";
import { validateValues, type Issue, type Verdict } from "../../schema/validate";
import { isWithin } from "../../schema/values";
import type { Schema } from "../../schema/zod";
import { spelledBy } from "../fields/dotted-keys";
import { dotted } from "../hook-form/names";

export interface ValidationInput {
  schema: Schema;
  options: ValidateOptions;
  values: unknown;
}

export interface PartVerdict extends ScopeVerdict {
  /** The issues of the whole form. */
  all: Issue[];
  /** The same before this parse, if they were known. */
  before?: Issue[];
}

/** The issues of the whole form, kept up to date by parsing only the parts that have changed. */
export interface IssueCache {
  /** Says that a name has changed. The name `""` is the whole form. */
  invalidate: (name?: string) => void;
  parseAll: (input: ValidationInput) => Promise<Verdict<unknown>>;
  /** Parses the smallest part around `name`, and whatever else has changed since the last parse. */
  parseAround: (input: ValidationInput, name: string) => Promise<PartVerdict>;
}

interface Known extends Partial<Omit<ValidationInput, "values">> {
  issues: Issue[];
  revision: number;
}

const withDottedNames = (issues: Issue[]): Issue[] =>
  issues.map((issue) => ({ ...issue, name: dotted(issue.name) }));

export function createIssueCache(): IssueCache {
  let revision = 0;
  let known: Known = { issues: [], revision };
  /** The revision at which each name last changed, until a parse has taken that in. */
  const changed = new Map([["", revision]]);

  function store(issues: Issue[], { schema, options }: ValidationInput, at: number): void {
    if (at < known.revision) return;
    known = { issues, schema, options, revision: at };
    for (const [name, changedAt] of changed) if (changedAt <= at) changed.delete(name);
  }

  async function parseAll(input: ValidationInput): Promise<Verdict<unknown>> {
    const at = revision;
    const verdict = await validateValues(input.schema, input.values, input.options);
    const issues = verdict.success ? [] : withDottedNames(verdict.issues);
    store(issues, input, at);
    return verdict.success ? verdict : { ...verdict, issues };
  }

  async function parseAround(input: ValidationInput, name: string): Promise<PartVerdict> {
    const { schema, options, values } = input;
    const at = revision;
    const isKnown = !changed.has("") && known.schema === schema && known.options === options;
    const before = isKnown ? known.issues : undefined;
    const parts: ScopeVerdict[] = [];
    let all = known.issues;
    for (const each of [name, ...(isKnown ? changed.keys() : [""])]) {
      if (parts.some(({ scope }) => isWithin(each, scope))) continue;
      const { scope, issues } = await validateScope(
        schema,
        values,
        spelledBy(values, each),
        options,
      );
      const part = { scope: dotted(scope), issues: withDottedNames(issues) };
      parts.push(part);
      all = all.filter((issue) => !isWithin(issue.name, part.scope)).concat(part.issues);
    }
    store(all, input, at);
    return { ...parts[0]!, all, before };
  }

  return { invalidate: (name = "") => void changed.set(name, ++revision), parseAll, parseAround };
}

import type { FieldValues, Resolver, ResolverResult } from "react-hook-form";
import { listErrors } from "../chain/error-messages";
import { validateScope } from "../schema/scope";
import { validateValues, type Issue, type Verdict } from "../schema/validate";
import { isWithin } from "../schema/values";
import { syncOtherFields } from "./cross-field";
import { toErrorTree } from "./error-tree";
import { isSticky } from "./listen";
import { plainInputs, postedValues, type PlainInput } from "./posted-values";
import type { FormStore } from "./store";

/** A field's own asynchronous check. */
export interface Check {
  name: string;
  isPending: boolean;
  /** Its message for the current value, running it first if need be. */
  finish: () => Promise<string | undefined>;
}

/** Whether a field has been validated itself. Until then, edits elsewhere leave it quiet. */
export interface Turn {
  name: string;
  isChecked?: boolean;
}

export interface Judge {
  resolver: Resolver;
  /** Set for the moment in which a field's own event, or a submit, calls the resolver. */
  cause?: Turn | "submit";
  /** The schema's output at the last submit, if it was valid. */
  output?: unknown;
  checks: Set<Check>;
  turns: Set<Turn>;
  /** Reads the text of the number fields that have declared a locale. */
  numberReaders: Map<string, (text: string) => number | undefined>;
  /** Every message that the schema has given, to tell its errors from those the app set. */
  messages: Set<string>;
  setTurns: (isChecked: boolean) => void;
  /** Drops what is known about one field, or about all. */
  forget: (name?: string) => void;
}

/**
 * React Hook Form's resolver for a schema. A submit parses everything. An edit parses only the
 * parts that changed since the last verdict, and takes the other issues from that verdict.
 */
export function createJudge(store: FormStore): Judge {
  let known: { issues: Issue[]; plain: PlainInput[] } | undefined;
  const changed = new Set<string>();

  async function parseAll(values: FieldValues, names: string[]): Promise<Verdict<unknown>> {
    const { schema, options } = store.zod!;
    const { edits } = store;
    const plain = plainInputs(store, names);
    const verdict = await validateValues(schema, postedValues(store, values, plain), options);
    if (edits === store.edits) {
      known = { issues: verdict.success ? [] : verdict.issues, plain };
      changed.clear();
    }
    return verdict;
  }

  async function parseChanged(values: FieldValues, name: string): Promise<[Issue[], string]> {
    const { schema, options } = store.zod!;
    const { edits } = store;
    const start = known!;
    const posted = postedValues(store, values, start.plain);
    let { issues } = start;
    let scope = name;
    changed.delete(name);
    for (const each of [...changed, name]) {
      const part = await validateScope(schema, posted, each, options);
      scope = part.scope;
      issues = issues.filter((issue) => !isWithin(issue.name, part.scope)).concat(part.issues);
    }
    if (edits === store.edits) {
      start.issues = issues;
      changed.clear();
    } else changed.add(name);
    return [issues, scope];
  }

  async function onSubmit(names: string[], all: boolean): Promise<ResolverResult> {
    const { edits, resets } = store;
    const verdict = await parseAll(store.form.getValues(), names);
    const issues = verdict.success ? [] : [...verdict.issues];
    const invalid = new Set(issues.map((issue) => issue.name));
    await Promise.all(
      [...judge.checks].map(async ({ name, finish }) => {
        const message = !invalid.has(name) && (await finish());
        if (message) issues.push({ name, message, code: "check" });
      }),
    );
    // What is sent must be what was judged.
    if (edits !== store.edits && resets === store.resets) return onSubmit(names, all);
    judge.output = verdict.success ? verdict.value : undefined;
    return resultOf(issues, judge.output, all);
  }

  function resultOf(issues: Issue[], values: unknown, all: boolean): ResolverResult {
    for (const { message } of issues) judge.messages.add(message);
    return {
      values: issues.length ? {} : values,
      errors: toErrorTree(issues, all),
    } as ResolverResult;
  }

  const resolver: Resolver = async (values, _, { names = [], criteriaMode }) => {
    const { cause } = judge;
    const all = criteriaMode === "all";
    judge.cause = undefined;
    if (cause === "submit") return onSubmit(names, all);
    if (cause) cause.isChecked = true;

    const { edits } = store;
    const [name = ""] = names;
    let [issues, scope, output]: [Issue[], string, unknown?] = [[], ""];
    if (cause && known) [issues, scope] = await parseChanged(values, name);
    else {
      const verdict = await parseAll(values, names);
      if (verdict.success) output = verdict.value;
      else issues = verdict.issues;
    }
    const inScope = issues.filter((issue) => isWithin(issue.name, scope));
    if (names.length === 1 && scope !== name && edits === store.edits) {
      syncOtherFields(store, name, scope, inScope, all);
    }
    const sticky = names
      .flatMap((each) => listErrors(store.form.getErrors(each), each))
      .filter(isSticky)
      .map(({ name, message, type }) => ({ name, message, code: type! }));
    // After an edit only that field's error is read, and whether there is any at all.
    const needed = cause ? issues.filter((issue, i) => !i || isRelated(issue.name, name)) : issues;
    return resultOf([...needed, ...sticky], output, all);
  };

  const judge: Judge = {
    resolver,
    checks: new Set(),
    turns: new Set(),
    numberReaders: new Map(),
    messages: new Set(),
    setTurns(isChecked) {
      for (const turn of judge.turns) turn.isChecked = isChecked;
    },
    forget(name) {
      if (name) changed.add(name);
      else known = undefined;
    },
  };
  return judge;
}

function isRelated(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

import type { FieldValues, Resolver } from "react-hook-form";
import { listErrors } from "../chain/error-messages";
import { validateScope, type ScopeVerdict } from "../../schema/scope";
import { validateValues, type Issue } from "../../schema/validate";
import { isWithin } from "../../schema/values";
import { syncOtherFields } from "./cross-field";
import { toErrorTree } from "./error-tree";
import { isSticky } from "./listen";
import { allErrors } from "./placed-errors";
import { plainInputs, postedValues, type PlainInput } from "./posted-values";
import { isRelated, type FormStore } from "./store";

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
  /** The schema's output at the last valid parse. React Hook Form would copy it and strip it. */
  output?: unknown;
  checks: Set<Check>;
  turns: Set<Turn>;
  /** Reads the text of the number fields that have declared a locale. */
  numberReaders: Map<string, (text: string) => number | undefined>;
  /** Every message that the schema has given, to tell its errors from those the app set. */
  messages: Set<string>;
  /** Finds the issues of values that have not been judged here, and shows none. */
  catchUp: () => void;
  setTurns: (isChecked: boolean) => void;
  /** Drops what is known about one field, or about all. */
  forget: (name?: string) => void;
}

/**
 * React Hook Form's resolver for a schema. A submit parses everything. An edit parses only the
 * parts that changed since the last verdict, and takes the other issues from that verdict.
 */
export function createJudge(store: FormStore): Judge {
  let known: Issue[] = [];
  let plain: PlainInput[] = [];
  let shared: Promise<Issue[]> | undefined;
  // What has changed since `known` was found. The name "" is the whole form.
  const changed = new Set([""]);

  function remember(issues: Issue[], edits: number): boolean {
    if (edits !== store.edits) return false;
    known = issues;
    changed.clear();
    return true;
  }

  async function parseAll(names: string[]): Promise<Issue[]> {
    const { edits, form, zod } = store;
    plain = plainInputs(store, names);
    const values = postedValues(store, form.getValues(), plain);
    const verdict = await validateValues(zod!.schema, values, zod!.options);
    const issues = verdict.success ? [] : verdict.issues;
    if (remember(issues, edits) && verdict.success) judge.output = verdict.value;
    return issues;
  }

  async function parseAround(name: string, state: FieldValues, all: boolean): Promise<Issue[]> {
    const { edits, zod } = store;
    const before = changed.has("") ? undefined : known;
    if (!before) plain = plainInputs(store, [name]);
    const values = postedValues(store, state, plain);
    const parts: ScopeVerdict[] = [];
    let issues = known;
    for (const each of [name, ...(before ? changed : [""])]) {
      if (parts.some(({ scope }) => isWithin(each, scope))) continue;
      const part = await validateScope(zod!.schema, values, each, zod!.options);
      parts.push(part);
      issues = issues.filter((issue) => !isWithin(issue.name, part.scope)).concat(part.issues);
    }
    if (remember(issues, edits) && parts[0]!.scope !== name) {
      syncOtherFields(store, name, parts[0]!, before, all);
    }
    // React Hook Form reads only this field's error, and whether there is any at all.
    return issues.filter((issue, index) => !index || isRelated(issue.name, name));
  }

  async function parseForSubmit(names: string[]): Promise<Issue[]> {
    const { edits, resets } = store;
    const issues = [...(await parseAll(names))];
    await Promise.all(
      [...judge.checks].map(async ({ name, finish }) => {
        const message = !issues.some((issue) => isWithin(issue.name, name)) && (await finish());
        if (message) issues.push({ name, message, code: "check" });
      }),
    );
    // What is sent must be what was judged.
    return edits !== store.edits && resets === store.resets ? parseForSubmit(names) : issues;
  }

  /** While `isValid` is read, each field that mounts asks for a verdict. One parse serves them all. */
  function parseShared(names: string[]): Promise<Issue[]> {
    if (!shared) queueMicrotask(() => (shared = undefined));
    return (shared ??= parseAll(names));
  }

  async function parseWithSticky(names: string[], values: FieldValues, all: boolean) {
    const issues = await (names.length === 1
      ? parseAround(names[0]!, values, all)
      : parseShared(names));
    const [name] = names;
    const shown =
      names.length === 1
        ? listErrors(store.form.getErrors(name!), name!)
        : allErrors(store).filter((error) => error.name);
    return issues.concat(shown.filter(isSticky).map((error) => ({ ...error, code: error.type! })));
  }

  const resolver: Resolver = async (values, _, { names = [], criteriaMode }) => {
    const { cause } = judge;
    const all = criteriaMode === "all";
    judge.cause = undefined;
    let issues: Issue[];
    if (cause === "submit") issues = await parseForSubmit(names);
    else {
      if (cause) cause.isChecked = true;
      // `setValue` and list edits ask for a verdict just before they signal their change.
      await null;
      issues = await parseWithSticky(names, values, all);
    }
    for (const { message } of issues) judge.messages.add(message);
    return { values: {}, errors: toErrorTree(issues, all) };
  };

  const judge: Judge = {
    resolver,
    checks: new Set(),
    turns: new Set(),
    numberReaders: new Map(),
    messages: new Set(),
    catchUp: () => void (changed.has("") && parseShared([])),
    setTurns(isChecked) {
      for (const turn of judge.turns) turn.isChecked = isChecked;
    },
    forget: (name = "") => void changed.add(name),
  };
  return judge;
}

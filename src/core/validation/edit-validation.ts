import type { Issue } from "../../schema/validate";
import { isWithin } from "../../schema/values";
import type { FieldRegistry } from "../fields/registry";
import type { Adapter } from "../hook-form/adapter";
import { errorsWithin } from "../hook-form/errors";
import type { EditSource } from "../hook-form/events";
import { isRelated } from "../hook-form/names";
import type { SchemaSettings } from "../settings/schema-settings";
import type { Submission } from "../submit/submission";
import type { IssueCache, PartVerdict, ValidationInput } from "./issue-cache";
import { updateShownErrors, type MayAppear } from "./shown-errors";
import { isSticky } from "./sticky-errors";

export interface ValidatorParts {
  adapter: Adapter;
  fields: FieldRegistry;
  submission: Submission;
  settings: () => SchemaSettings;
}

/** Validation between submits, which parses only what an edit can have changed. */
export interface EditValidation {
  /** The issues of an edited field. It updates the errors of those that depend on it. */
  findAround: (name: string) => Promise<Issue[]>;
  findAll: () => Promise<Issue[]>;
  /** While `isValid` is read, each field that mounts asks for a verdict. One parse serves them all. */
  findAllOnce: () => Promise<Issue[]>;
  /** Adds the errors that no parse may clear, since React Hook Form shows only what it is given. */
  withStickyErrors: (issues: Issue[], scope: string) => Issue[];
  recheck: (name: string, mayAppear: MayAppear) => Promise<void>;
  noteMessages: (issues: Issue[]) => void;
  catchUp: () => void;
}

export function createEditValidation(
  { adapter, fields, submission, settings }: ValidatorParts,
  cache: IssueCache,
  readInput: () => ValidationInput,
): EditValidation {
  const { form } = adapter;
  const schemaMessages = new Set<string>();
  let issuesOfReply: Issue[] = [];
  let shared: Promise<Issue[]> | undefined;

  function noteMessages(issues: Issue[]): void {
    for (const { message } of issues) schemaMessages.add(message);
  }

  function setAllValidated(wasValidated: boolean): void {
    for (const record of fields.records) record.wasValidated = wasValidated;
  }

  /** Whether an edit of one field may raise an error on another. */
  function followsEdit(edited: string, { name, code }: Issue, isNew: boolean): boolean {
    const isRule = code === "custom" || isWithin(edited, name);
    // An issue that was there before and is not a rule has nothing to do with this edit.
    if (!isRule && !isNew) return false;
    const records = fields.recordsOf(name);
    if (records.length) return records.some((record) => record.wasValidated);
    return isRule && (submission.state.hasFailed || (!!name && form.getFieldState(name).isTouched));
  }

  /** Parses around a name, and updates the errors there unless the values have moved on. */
  async function parseAndShow(
    name: string,
    mayAppear: MayAppear,
    othersOnly?: boolean,
  ): Promise<PartVerdict> {
    const { revision } = adapter;
    const part = await cache.parseAround(readInput(), name);
    noteMessages(part.issues);
    const hasNoOthers = othersOnly && part.scope === name;
    if (revision !== adapter.revision || hasNoOthers) return part;
    updateShownErrors(form, part, {
      skips: othersOnly ? (other) => isWithin(other, name) : undefined,
      mayAppear,
      schemaMessages,
      issuesOfReply,
      showsAll: settings().hookForm.criteriaMode === "all",
    });
    return part;
  }

  async function findAround(name: string): Promise<Issue[]> {
    const { all } = await parseAndShow(
      name,
      (issue, isNew) => followsEdit(name, issue, isNew),
      true,
    );
    // React Hook Form reads only this field's error, and whether there is any at all.
    return all.filter((issue, index) => index === 0 || isRelated(issue.name, name));
  }

  async function findAll(): Promise<Issue[]> {
    const verdict = await cache.parseAll(readInput());
    if (verdict.success) return [];
    noteMessages(verdict.issues);
    return verdict.issues;
  }

  function findAllOnce(): Promise<Issue[]> {
    if (!shared) queueMicrotask(() => (shared = undefined));
    return (shared ??= findAll());
  }

  function withStickyErrors(issues: Issue[], scope: string): Issue[] {
    const sticky = errorsWithin(form, scope).filter(
      (error) =>
        error.name &&
        isSticky(error) &&
        !issues.some(({ name, message }) => name === error.name && message === error.message),
    );
    return [...issues, ...sticky.map((error) => ({ ...error, code: error.type! }))];
  }

  /** Whether React Hook Form leaves an edit unvalidated although the form shows errors. */
  function isOverlooked(source: EditSource): boolean {
    const { mode = "onSubmit", reValidateMode } = settings().hookForm;
    const { hasFailed } = submission.state;
    if (source === "code" || reValidateMode === "onSubmit") return false;
    if (source === "plainInput") return hasFailed;
    if (adapter.state.isSubmitted || mode === "onChange" || mode === "all") return false;
    // It has seen no submit, so the errors came in the server's HTML, or from `trigger`.
    return hasFailed || (mode === "onSubmit" && Object.keys(form.getErrors()).length > 0);
  }

  async function recheckEdit(edited: string): Promise<void> {
    // Once the cache has heard of this edit too.
    await null;
    await parseAndShow(
      edited,
      (issue, isNew) =>
        submission.state.hasFailed &&
        (isWithin(issue.name, edited) || followsEdit(edited, issue, isNew)),
    );
  }

  adapter.on((event) => {
    if (event.type === "reset") setAllValidated(false);
    if (event.type === "edit" && isOverlooked(event.source)) void recheckEdit(event.name);
  });
  submission.on((event) => {
    if (event.type !== "answered") return;
    issuesOfReply = [];
    if (event.outcome !== "idle") setAllValidated(true);
  });

  return {
    findAround,
    findAll,
    findAllOnce,
    withStickyErrors,
    recheck: async (name, mayAppear) => void (await parseAndShow(name, mayAppear)),
    noteMessages,
    catchUp() {
      setAllValidated(true);
      void findAllOnce().then((issues) => (issuesOfReply = issues));
    },
  };
}

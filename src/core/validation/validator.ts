import type { Resolver, UseFormReturn } from "react-hook-form";
import type { NumberReader, ValidateOptions } from "../../schema/options";
import { validateScope } from "../../schema/scope";
import type { Issue } from "../../schema/validate";
import { isWithin } from "../../schema/values";
import { postedValues } from "../fields/posted-values";
import type { FieldRecord } from "../fields/registry";
import { changesValues } from "../hook-form/events";
import { dotted } from "../hook-form/names";
import { createResolverSwitch, handleSubmitWith, type SubmitVerdict } from "../hook-form/resolver";
import { createChecks, type Checks } from "./checks";
import { createEditValidation, type ValidatorParts } from "./edit-validation";
import { createIssueCache, type ValidationInput } from "./issue-cache";
import { pressInProgress } from "./pointer-press";

/** Validates a form by its schema, exactly as `parseForm` will. */
export interface Validator {
  resolver: Resolver;
  checks: Checks;
  /** `handleSubmit` for one press of a button, whose form data supplies the plain inputs. */
  handleSubmitOf: (pressed?: FormData) => UseFormReturn["handleSubmit"];
  /** Runs a FormField's change or blur, and notes if that had it validated. */
  duringFieldEvent: <Result>(record: FieldRecord, run: () => Result) => Result;
  /** Parses the part around `name` again, and shows the new issues for which `mayAppear` holds. */
  recheck: (name: string, mayAppear: (issue: Issue) => boolean) => Promise<void>;
  /** Whether the schema accepts one field's value. */
  accepts: (name: string) => Promise<boolean>;
  /** Learns the issues of values that came in a reply, and shows none. */
  catchUp: () => void;
  /** The schema, the options and the values as they would be validated now. */
  readInput: () => ValidationInput;
  /** Has one field's text read by its declared locale. Returns what stops that. */
  addNumberReader: (name: string, reader: NumberReader) => () => void;
}

/** Takes the place of the form's `handleSubmit` and `trigger`, which then wait for checks too. */
export function createValidator(parts: ValidatorParts): Validator {
  const { adapter, fields, settings } = parts;
  const { form } = adapter;
  const original = { ...form };
  const cache = createIssueCache();
  const checks = createChecks(fields);
  const numberReaders = new Map<string, NumberReader>();
  const fullOptions = new WeakMap<ValidateOptions, ValidateOptions>();

  function readInput(pressed?: FormData): ValidationInput {
    const { schema, options: given } = settings();
    // Compiling a schema costs more than the few whole parses that a browser makes.
    const options = fullOptions.get(given) ?? {
      ...given,
      jitless: true,
      numberReaders: (name: string) => numberReaders.get(name),
    };
    fullOptions.set(given, options);
    return { schema, options, values: postedValues(fields, schema, form.getValues(), pressed) };
  }

  const edits = createEditValidation(parts, cache, readInput);

  /** Repeats a validation until the values have stood still for the whole of it. */
  async function untilSettled<Result>(
    validate: () => Promise<Result>,
  ): Promise<Result | undefined> {
    const { resets } = adapter;
    for (;;) {
      const { revision } = adapter;
      const result = await validate();
      if (resets !== adapter.resets) return undefined;
      if (revision === adapter.revision) return result;
    }
  }

  async function validateSubmit(pressed?: FormData): Promise<SubmitVerdict> {
    const verdict = await untilSettled(async (): Promise<SubmitVerdict> => {
      const input = readInput(pressed);
      const parsed = await cache.parseAll(input);
      const issues = parsed.success ? [] : parsed.issues;
      edits.noteMessages(issues);
      const output = parsed.success ? parsed.value : undefined;
      return { issues: [...issues, ...(await checks.finish(input, issues))], output };
    });
    return verdict ?? { issues: [], isObsolete: true };
  }

  async function validateTrigger(asked: string[] | undefined): Promise<Issue[]> {
    for (const record of fields.records) {
      if (!asked || asked.some((name) => isWithin(record.name, name))) record.wasValidated = true;
    }
    const found = await untilSettled(async () => {
      const issues = await (asked?.length === 1 ? edits.findAround(asked[0]!) : edits.findAll());
      return [...issues, ...(await checks.finish(readInput(), issues, asked))];
    });
    return edits.withStickyErrors(found ?? [], asked?.length === 1 ? asked[0]! : "");
  }

  /** React Hook Form asks about one name for an edit, and about all of them for `isValid`. */
  async function validateEvent(names: string[]): Promise<Issue[]> {
    const name = names.length === 1 ? dotted(names[0]!) : "";
    // At least a tick: `setValue` and list edits ask for a verdict just before they signal a change.
    await pressInProgress();
    return edits.withStickyErrors(
      await (name ? edits.findAround(name) : edits.findAllOnce()),
      name,
    );
  }

  const resolvers = createResolverSwitch(validateEvent);
  const handleSubmitOf: Validator["handleSubmitOf"] = (pressed) =>
    handleSubmitWith(original, resolvers, () => validateSubmit(pressed));

  form.handleSubmit = form.control.handleSubmit = handleSubmitOf();
  form.trigger = (name, options) =>
    resolvers.during(
      () => validateTrigger(name === undefined ? undefined : [name].flat().map(dotted)),
      () => original.trigger(name, options),
    );

  adapter.on((event) => {
    if (changesValues(event)) cache.invalidate(event.type === "edit" ? event.name : "");
  });
  fields.onChange((omitted) => omitted !== undefined && cache.invalidate(omitted));

  return {
    resolver: resolvers.resolver,
    checks,
    handleSubmitOf,
    duringFieldEvent: (record, run) =>
      resolvers.during((names) => {
        if (names.length === 1 && dotted(names[0]!) === record.name) record.wasValidated = true;
        return validateEvent(names);
      }, run),
    recheck: edits.recheck,
    async accepts(name) {
      const { schema, values, options } = readInput();
      const { issues } = await validateScope(schema, values, name, options);
      return !issues.some((issue) => isWithin(issue.name, name));
    },
    catchUp: edits.catchUp,
    readInput,
    addNumberReader(name, reader) {
      numberReaders.set(name, reader);
      cache.invalidate(name);
      return () => void numberReaders.delete(name);
    },
  };
}

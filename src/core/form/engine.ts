import type { Control, UseFormReturn } from "react-hook-form";
import { createFeedback, type Feedback } from "../feedback/feedback";
import type { FieldDefaults } from "../fields/field-defaults";
import { createFieldRegistry, type FieldRegistry } from "../fields/registry";
import { createAdapter, type Adapter } from "../hook-form/adapter";
import type { Registrations } from "../hook-form/registrations";
import type { ValueMethods } from "../hook-form/value-methods";
import { assertVersions } from "../hook-form/version";
import type { SchemaSettings } from "../settings/schema-settings";
import { createSubmission, type Submission } from "../submit/submission";
import type { Outcome } from "../submit/submit-state";
import { expireStickyErrors } from "../validation/sticky-errors";
import type { Validator } from "../validation/validator";

/** What `useZodForm` adds to a form. */
interface SchemaParts {
  readonly settings: SchemaSettings;
  validator: Validator;
  values: ValueMethods;
  defaults: FieldDefaults;
}

/** The pieces of one form. Each owns its own state, and hears of the others' through events. */
export interface Engine extends Partial<SchemaParts> {
  /** The form's methods. Its `formState` is not kept up to date. */
  form: UseFormReturn;
  adapter: Adapter;
  fields: FieldRegistry;
  submission: Submission;
  feedback: Feedback;
}

export type SchemaEngine = Engine & SchemaParts;

export function isSchemaEngine(engine: Engine): engine is SchemaEngine {
  return !!engine.validator;
}

export interface EngineOptions {
  registrations?: Registrations;
  /** How the submit ended whose reply the form starts with. */
  outcome?: Outcome;
  shouldFocus?: () => boolean;
}

const engines = new WeakMap<object, Engine>();

export function createEngine(adapter: Adapter, options: EngineOptions = {}): Engine {
  const { form } = adapter;
  const fields = createFieldRegistry(adapter, options.registrations);
  const submission = createSubmission(adapter, options.outcome);
  const feedback = createFeedback({
    adapter,
    fields,
    submission,
    shouldFocus: options.shouldFocus,
  });
  expireStickyErrors(adapter, fields, submission);
  const engine = { form, adapter, fields, submission, feedback };
  engines.set(form.control, engine);
  return engine;
}

export function findEngine(control: Control | object): Engine | undefined {
  return engines.get(control);
}

/** A form's engine. One from plain `useForm` gets it when a part first asks. */
export function engineOf(form: UseFormReturn): Engine {
  const known = engines.get(form.control);
  if (known) return known;
  assertVersions(form);
  const { defaultValues, disabled } = form.formState;
  return createEngine(createAdapter(form, { defaultValues, disabled }));
}

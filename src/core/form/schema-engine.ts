import { createFormControl, type FieldValues, type UseFormReturn } from "react-hook-form";
import { blankValues } from "../../schema/blank";
import { restoreValues } from "../../wire/restore";
import type { SubmissionResult } from "../../wire/result";
import { chainOf } from "../chain/chain-state";
import { isInHiddenBranch } from "../fields/dom";
import { createFieldDefaults } from "../fields/field-defaults";
import { blankOf, fieldPlan } from "../fields/schema-facts";
import { SchemaField } from "../fields/schema-field";
import { createAdapter } from "../hook-form/adapter";
import { toErrorTree } from "../hook-form/errors";
import { trackRegistrations } from "../hook-form/registrations";
import { wrapValueMethods } from "../hook-form/value-methods";
import { assertVersions } from "../hook-form/version";
import type { SchemaSettings } from "../settings/schema-settings";
import { trackWatchedValues, type WatchedValues } from "../hook-form/watched-values";
import { hasValues } from "../submit/answer";
import { issuesOf, outcomeOf } from "../submit/result";
import { createValidator } from "../validation/validator";
import { createEngine, type SchemaEngine } from "./engine";

export interface SchemaForm {
  engine: SchemaEngine;
  /** Takes over the latest options. `useZodForm` does so in each render, as `useForm` does. */
  configure: (settings: SchemaSettings) => void;
  watched: WatchedValues;
  /** Loads asynchronous defaults, and fills in what they lack. */
  loadDefaults?: () => Promise<FieldValues>;
}

/** Makes the form, already holding a reply's values and errors so that the server can draw them. */
export function createSchemaForm(
  settings: SchemaSettings,
  load: (() => Promise<unknown>) | undefined,
  reply: SubmissionResult | null | undefined,
): SchemaForm {
  const { schema, options, hookForm } = settings;
  const outcome = reply ? outcomeOf(reply) : undefined;
  const defaults = blankValues(schema, settings.defaults);
  const echo =
    reply && hasValues(reply)
      ? restoreValues(schema, reply, { ...options, current: defaults })
      : undefined;
  const errors = reply ? toErrorTree(issuesOf(reply)) : (hookForm.errors ?? {});
  let given: unknown = echo ?? settings.defaults;

  function complete(values: unknown): FieldValues {
    given = values;
    return blankValues(settings.schema, fieldDefaults.fill(values));
  }
  const loadDefaults = load && (async () => complete(await load()));

  const { formControl } = createFormControl({
    ...hookForm,
    errors,
    defaultValues: loadDefaults ?? defaults,
  });
  const form = formControl as UseFormReturn;
  assertVersions(form);
  const isSaved = outcome === "succeeded";
  if (echo)
    form.reset(echo, { keepErrors: true, keepDefaultValues: !isSaved, keepDirtyValues: false });

  const adapter = createAdapter(form, {
    errors,
    defaultValues: echo && isSaved ? echo : defaults,
    disabled: !!hookForm.disabled,
    isLoading: !!load,
  });
  const fieldDefaults = createFieldDefaults(adapter, {
    given: () => given,
    blankOf: (name) => blankOf(fieldPlan(settings, form.getValues, name)),
  });
  const shared = createEngine(adapter, {
    registrations: trackRegistrations(adapter, {
      isIgnored: isInHiddenBranch,
      onDefault: fieldDefaults.offer,
    }),
    outcome,
    shouldFocus: () =>
      settings.hookForm.shouldFocusError !== false && !settings.hookForm.shouldUseNativeValidation,
  });
  const engine = Object.assign(shared, {
    settings,
    defaults: fieldDefaults,
    validator: createValidator({ ...shared, settings: () => settings }),
    values: wrapValueMethods(adapter, {
      complete,
      resetOptions: () => settings.hookForm.resetOptions,
      resetsToDefaults: () => settings.resetTo === "defaults",
    }),
  });
  chainOf(form.control).Field = SchemaField;

  return {
    engine,
    loadDefaults,
    watched: trackWatchedValues(form),
    configure: (latest) => void (engine.settings = settings = latest),
  };
}

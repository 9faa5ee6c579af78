"use client";

import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useForm, type FieldValues, type UseFormProps, type UseFormReturn } from "react-hook-form";
import type { input, output } from "zod/v4/core";
import type { CoerceOptions } from "../../schema/options";
import type { Values } from "../../schema/values";
import type { Schema } from "../../schema/zod";
import type { SubmissionResult } from "../../wire/result";
import { useFreshForm } from "../hook-form/use-fresh-form";
import { isSameValue } from "../hook-form/values";
import { useSettings, type FormSettings } from "../settings/provider";
import type { SchemaSettings } from "../settings/schema-settings";
import { receiveReply } from "../submit/answer";
import { watchPresses } from "../validation/pointer-press";
import { createSchemaForm } from "./schema-engine";

/** The values that a schema's fields hold. */
export type FormValues<S extends Schema> = input<S> extends FieldValues ? input<S> : FieldValues;

type Whole = Date | Blob | string | number | bigint | boolean | undefined;

/** Values of which any may be missing, or `null` as a database has it. */
export type PartialValues<Value> = Value extends Whole
  ? Value
  : Value extends readonly unknown[]
    ? { [Index in keyof Value]: PartialValues<Value[Index]> }
    : { [Key in keyof Value]?: PartialValues<Value[Key]> | null };

type OwnOption = "resolver" | "defaultValues" | "values" | "formControl" | "validate";

export interface UseZodFormOptions<S extends Schema, Context = unknown>
  extends
    Omit<UseFormProps<FormValues<S>, Context, output<S>>, OwnOption>,
    Pick<FormSettings, "timeZone" | "messages"> {
  /** Where the form starts. What is missing comes from the schema's defaults, else is blank. */
  defaultValues?:
    PartialValues<FormValues<S>> | null | (() => Promise<PartialValues<FormValues<S>>>);
  /** Values that the form follows as they change. */
  values?: PartialValues<FormValues<S>> | null;
  /** The server's last reply. Each new one is applied once. */
  lastResult?: SubmissionResult | null;
  /** Overrides how text is read. Give `parseForm` the same. */
  coerce?: CoerceOptions | false;
  /** Where `reset()` and a reset button go once the form has been saved. @default "saved" */
  resetTo?: "saved" | "defaults";
}

export type ZodForm<S extends Schema, Context = unknown> = UseFormReturn<
  FormValues<S>,
  Context,
  output<S>
>;

/** React Hook Form's form, validated by a Zod schema exactly as `parseForm` will validate it. */
export function useZodForm<S extends Schema, Context = unknown>(
  schema: S,
  options: UseZodFormOptions<S, Context> = {},
): ZodForm<S, Context> {
  "use no memo";
  const provider = useSettings();
  const { lastResult, defaultValues, values, coerce, messages, timeZone, resetTo, ...rest } =
    options;
  const hookForm = rest as UseFormProps;
  const start = values ?? defaultValues;
  const load = typeof start === "function" ? (start as () => Promise<unknown>) : undefined;
  const zone = timeZone ?? provider.timeZone;
  const reading = useMemo(
    () => ({
      coerce,
      locale: provider.locale,
      timeZone: zone,
      messages: { ...provider.messages, ...messages },
    }),
    [coerce, provider.locale, zone, provider.messages, messages],
  );
  const defaults = load ? undefined : ((start ?? {}) as Values);
  const awaitsValues = "values" in options && !start;
  const settings: SchemaSettings = {
    schema,
    options: reading,
    defaults,
    awaitsValues,
    resetTo,
    hookForm,
  };
  const [{ engine, configure, loadDefaults, watched }] = useState(() =>
    createSchemaForm(settings, load, lastResult),
  );
  configure(settings);

  const { adapter, feedback, submission, validator } = engine;
  const form = useForm({
    ...hookForm,
    ...(loadDefaults && { defaultValues: loadDefaults }),
    formControl: engine.form,
    resolver: validator.resolver,
    shouldFocusError: false,
  });
  useLayoutEffect(() => {
    adapter.open();
    engine.defaults.flush();
  }, [adapter, engine]);
  useEffect(() => watchPresses(), []);

  // React Hook Form would also reset on mount, and so lose a reply and what was typed early.
  useOnChange(values, isSameValue, () => values && engine.values.refresh(values));
  useOnChange(lastResult, Object.is, () => lastResult && receiveReply(engine, lastResult));
  useEffect(() => {
    if (lastResult && submission.state.hasFailed) validator.catchUp();
  }, [submission, validator, lastResult]);

  const { errors } = hookForm;
  useEffect(() => {
    if (errors && Object.keys(errors).length) feedback.showErrors();
  }, [feedback, errors]);

  // React Compiler does not render FormRoot again for a new `formState` in the same `form`.
  useLayoutEffect(() => adapter.watchers.wakeForm(), [adapter, form.formState]);

  return useFreshForm(form, watched) as unknown as ZodForm<S, Context>;
}

/** Runs once for each new value after the first, however often effects are replayed. */
function useOnChange<Value>(
  value: Value,
  isSame: (a: Value, b: Value) => boolean,
  run: () => void,
): void {
  const seen = useRef(value);
  useLayoutEffect(() => {
    if (isSame(seen.current, value)) return;
    seen.current = value;
    run();
  });
}

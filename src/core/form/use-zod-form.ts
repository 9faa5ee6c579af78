"use client";

import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useForm, type FieldValues, type UseFormProps, type UseFormReturn } from "react-hook-form";
import type { input, output } from "zod/v4/core";
import type { CoerceOptions } from "../../schema/options";
import type { Schema } from "../../schema/zod";
import { encodeValue } from "../../wire/encode";
import type { SubmissionResult } from "../../wire/result";
import { listen } from "./listen";
import { useSettings, type FormSettings } from "../settings/provider";
import { settle } from "./settle";
import { applyReply, configure, createZodStore } from "./zod-store";

/** The values that a schema's fields hold. */
export type FormValues<S extends Schema> = input<S> extends FieldValues ? input<S> : FieldValues;

type Whole = Date | Blob | string | number | bigint | boolean | undefined;

/** Values of which any may be missing, or `null` as a database has it. */
export type PartialValues<Values> = Values extends Whole
  ? Values
  : Values extends readonly unknown[]
    ? { [Index in keyof Values]: PartialValues<Values[Index]> }
    : { [Key in keyof Values]?: PartialValues<Values[Key]> | null };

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
  const settings = useSettings();
  const { lastResult, defaultValues, values, coerce, timeZone, messages, ...rest } = options;
  const start = values ?? defaultValues;
  const [store] = useState(() =>
    createZodStore(schema, rest as UseFormProps, start, lastResult, { coerce }),
  );
  const zone = timeZone ?? settings.timeZone;
  const reading = useMemo(
    () => ({ coerce, timeZone: zone, messages: { ...settings.messages, ...messages } }),
    [coerce, zone, settings.messages, messages],
  );
  configure(store, schema, reading, start, rest as UseFormProps);

  const form = useForm({
    ...(rest as UseFormProps),
    formControl: store.form,
    resolver: store.zod!.judge.resolver,
    // A reply in the server's HTML was a submit too, though React Hook Form never saw one.
    mode:
      store.hasFailed && !store.state.isSubmitted
        ? (rest.reValidateMode ?? "onChange")
        : (rest.mode ?? "onSubmit"),
    shouldFocusError: false,
  });
  useEffect(() => listen(store, { wake() {} }), [store]);

  // React Hook Form would also reset on mount, and so lose a reply and what was typed early.
  const valuesKey = useMemo(() => values && JSON.stringify(encodeValue("", values)), [values]);
  useOnChange(valuesKey, () => {
    const { status } = store;
    if (values) store.form.reset(values);
    // A router loads the saved row again after the reply, which is no reason to drop "Saved".
    if (status === "succeeded") settle(store, status);
  });
  useOnChange(lastResult, () => lastResult && applyReply(store, lastResult));

  useEffect(() => {
    if (!store.hasFailed) return;
    store.zod!.judge.setTurns(true);
    store.zod!.judge.catchUp();
  }, [store, lastResult]);

  return form as unknown as ZodForm<S, Context>;
}

/** Runs once for each new value after the first, however often effects are replayed. */
function useOnChange(value: unknown, run: () => void): void {
  const seen = useRef(value);
  useLayoutEffect(() => {
    if (seen.current === value) return;
    seen.current = value;
    run();
  });
}

import {
  createFormControl,
  type FieldValues,
  type UseFormProps,
  type UseFormReturn,
} from "react-hook-form";
import { blankValues } from "../../schema/blank";
import type { ValidateOptions } from "../../schema/options";
import type { Schema } from "../../schema/zod";
import { restoreValues } from "../../wire/restore";
import type { SubmissionResult } from "../../wire/result";
import { applyResult, issuesOf, outcomeOf } from "./apply-result";
import { toErrorTree } from "./error-tree";
import { createJudge } from "./judge";
import { resumeValues } from "./listen";
import { isGet, storeOf, type FormStore } from "./store";
import { ZodField } from "./zod-field";

const hasValues = (reply: SubmissionResult): boolean =>
  !reply.reset && Object.keys(reply.values ?? {}).length > 0;

/** Makes the form, already holding a reply's values and errors so that the server can draw them. */
export function createZodStore(
  schema: Schema,
  options: UseFormProps,
  start: unknown,
  reply: SubmissionResult | null | undefined,
  reading: ValidateOptions,
): FormStore {
  const complete = (values: unknown): FieldValues => blankValues(store.zod!.schema, values);
  const isLoading = typeof start === "function";
  const defaults = blankValues(schema, isLoading ? undefined : start);
  const errors = reply ? toErrorTree(issuesOf(reply)) : (options.errors ?? {});
  const { formControl } = createFormControl({
    ...options,
    errors,
    defaultValues: isLoading ? async () => complete(await start()) : defaults,
  });
  const form = formControl as UseFormReturn;
  const store = storeOf(form);
  const judge = createJudge(store);
  const { reset, setValue, handleSubmit } = form;
  store.zod = { schema, options: reading, judge };
  store.chain.Field = ZodField;
  store.state = {
    errors,
    dirtyFields: {},
    touchedFields: {},
    validatingFields: {},
    submitCount: 0,
    isLoading,
    disabled: options.disabled,
  };

  if (reply) {
    store.status = outcomeOf(reply);
    store.hasFailed = store.status === "failed";
    if (hasValues(reply)) {
      const values = restoreValues(schema, reply, { ...reading, current: defaults });
      reset(values, { keepErrors: true, keepDefaultValues: store.status !== "succeeded" });
    }
  }

  form.reset = (values, keep) =>
    reset(
      typeof values === "function" ? (now) => complete(values(now)) : values && complete(values),
      keep,
    );
  form.setValue = (...args) => {
    resumeValues(store);
    setValue(...args);
  };
  form.handleSubmit = form.control.handleSubmit = (onValid, onInvalid) => (event) => {
    judge.cause = "submit";
    // React Hook Form would take disabled fields out of the output, against the schema's type.
    return handleSubmit(
      (_, event) => onValid(judge.output as FieldValues, event),
      onInvalid,
    )(event);
  };
  return store;
}

/** Takes over the latest options, on each render as `useForm` does. */
export function configure(
  store: FormStore,
  schema: Schema,
  reading: ValidateOptions,
  start: unknown,
  { shouldFocusError, shouldUnregister }: UseFormProps,
): void {
  const zod = store.zod!;
  const { judge } = zod;
  if (schema !== zod.schema || reading !== zod.reading) judge.forget();
  Object.assign(zod, {
    schema,
    reading,
    // Compiling a schema costs more than the few whole parses that a browser makes.
    options: {
      ...reading,
      jitless: true,
      numberReaders: (name: string) => judge.numberReaders.get(name),
    },
    defaults: typeof start === "function" ? undefined : (start ?? {}),
    shouldFocusError,
    shouldUnregister,
  });
}

/** Applies a reply that arrives while the form is on the page. */
export function applyReply(store: FormStore, reply: SubmissionResult): void {
  const { form, zod } = store;
  // After a submit of our own the state is at least as new as its echo, unless the server edited it.
  const isEcho = reply.status !== "idle" && (store.sending || store.state.isSubmitted);
  // The reply to a GET describes the URL, which the Back button changes too.
  if (isGet(store.element) ? !reply.reset : hasValues(reply) && !isEcho) {
    const values = restoreValues(zod!.schema, reply, {
      ...zod!.options,
      current: form.getValues(),
    });
    form.reset(values, {
      keepDefaultValues: true,
      keepIsSubmitted: true,
      keepSubmitCount: true,
      keepTouched: true,
    });
  }
  applyResult(store, reply);
}

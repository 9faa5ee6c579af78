"use client";

import { planOf } from "../../schema/plan";
import type { Schema } from "../../schema/zod";
import { useZodForm, type UseZodFormOptions, type ZodForm } from "../form/exports";
import { useStrings } from "../settings/provider";
import { autoFormStrings } from "../strings/auto";
import { withUnanswered } from "./unanswered";

type OptionName = keyof UseZodFormOptions<Schema>;

/** Which props are `useZodForm`'s. The type makes a missing one a compile error. */
const FORM_OPTIONS: Record<OptionName, true> = {
  coerce: true,
  context: true,
  criteriaMode: true,
  defaultValues: true,
  delayError: true,
  disabled: true,
  errors: true,
  lastResult: true,
  messages: true,
  mode: true,
  progressive: true,
  resetOptions: true,
  resetTo: true,
  reValidateMode: true,
  shouldFocusError: true,
  shouldUnregister: true,
  shouldUseNativeValidation: true,
  timeZone: true,
  values: true,
};

export interface AutoFormState<S extends Schema, Props> {
  form: ZodForm<S>;
  /** The props that are not options of `useZodForm`, for `FormRoot`. */
  rootProps: Omit<Props, OptionName>;
  /** The submit button's text, in the form's language. */
  submitText: string;
}

/** `useZodForm` for a form that is drawn from its schema. It takes its options out of `props`. */
export function useAutoForm<S extends Schema, Props extends object>(
  schema: S,
  props: Props,
): AutoFormState<S, Props> {
  "use no memo";
  const entries = Object.entries(props);
  const options = Object.fromEntries(entries.filter(([key]) => key in FORM_OPTIONS));
  const rootProps = Object.fromEntries(entries.filter(([key]) => !(key in FORM_OPTIONS)));
  const startKey = options.values ? "values" : "defaultValues";
  const start = withUnanswered(planOf(schema), options[startKey] ?? undefined);
  return {
    form: useZodForm(schema, { ...options, [startKey]: start }),
    rootProps: rootProps as Omit<Props, OptionName>,
    submitText: useStrings(autoFormStrings).autoSubmit,
  };
}

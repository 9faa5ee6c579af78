"use client";

import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode } from "react";
import type { output } from "zod/v4/core";
import { FormErrorSummary } from "../parts/form-error-summary";
import { FormRoot, type FormRootProps } from "../parts/form-root";
import { FormSubmit } from "../parts/form-submit";
import { useStrings } from "../../core/settings/provider";
import { useZodForm, type FormValues, type UseZodFormOptions } from "../../core/form/use-zod-form";
import { autoFormStrings } from "../../core/strings/auto";
import { planOf } from "../../schema/plan";
import type { Schema } from "../../schema/zod";
import { AutoFields } from "./auto-fields";
import type { AutoLayout } from "./types";
import { withUnanswered } from "./unanswered";

export interface AutoFormProps<S extends Schema = Schema, Context = unknown>
  extends
    UseZodFormOptions<NoInfer<S>, Context>,
    Omit<FormRootProps<FormValues<NoInfer<S>>, Context, output<NoInfer<S>>>, "form">,
    AutoLayout<FormValues<NoInfer<S>>> {
  /** An object, or a discriminated union of objects. */
  schema: S;
  /** The label of the submit button; `null` for none. @default "Submit" */
  submitLabel?: ReactNode;
  /** Whether a failed submit shows the error summary. @default true */
  summary?: boolean;
  /** Follows the fields. A submit button written here replaces the usual one. */
  children?: ReactNode;
}

/** Which props are `useZodForm`'s. The type makes a missing one a compile error. */
const FORM_OPTIONS: Record<keyof UseZodFormOptions<Schema>, true> = {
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
  reValidateMode: true,
  shouldFocusError: true,
  shouldUnregister: true,
  shouldUseNativeValidation: true,
  timeZone: true,
  values: true,
};

type Child = ReactElement<{ type?: string; intent?: string; children?: ReactNode }>;

function findSubmit(children: ReactNode): Child | undefined {
  for (const child of Children.toArray(children).filter(isValidElement) as Child[]) {
    const { type = child.type === "button" ? "submit" : "" } = child.props;
    const found =
      child.type === FormSubmit || type === "submit" ? child : findSubmit(child.props.children);
    if (found) return found;
  }
  return undefined;
}

/** A whole form from a schema: error summary, fields and submit button. */
export function AutoForm<S extends Schema, Context = unknown>(
  props: AutoFormProps<S, Context>,
): ReactElement {
  const {
    schema,
    submitLabel,
    summary = true,
    children,
    ...rest
  } = props as unknown as AutoFormProps;
  const { fields, order, omit, components, ...others } = rest;
  const entries = Object.entries(others);
  const options: Record<string, unknown> = Object.fromEntries(
    entries.filter(([key]) => key in FORM_OPTIONS),
  );
  const start = options.values ? "values" : "defaultValues";
  options[start] = withUnanswered(planOf(schema), options[start] ?? undefined);
  const form = useZodForm(schema, options);
  const root = Object.fromEntries(entries.filter(([key]) => !(key in FORM_OPTIONS)));
  const strings = useStrings(autoFormStrings);

  const routerForm = props.asChild ? (Children.only(children) as Child) : undefined;
  const extra = routerForm ? routerForm.props.children : children;
  const submit = findSubmit(extra);
  const content = (
    <>
      {summary && <FormErrorSummary />}
      <AutoFields {...{ fields, order, omit, components }} defaultIntent={submit?.props.intent} />
      {extra}
      {!submit && submitLabel !== null && (
        <FormSubmit className="justify-self-start">{submitLabel ?? strings.autoSubmit}</FormSubmit>
      )}
    </>
  );
  return (
    <FormRoot {...root} form={form}>
      {routerForm ? cloneElement(routerForm, undefined, content) : content}
    </FormRoot>
  );
}

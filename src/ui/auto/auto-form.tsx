"use client";

import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode } from "react";
import type { $ZodType, output } from "zod/v4/core";
import {
  useAutoForm,
  type AutoLayout,
  type FormValues,
  type UseZodFormOptions,
} from "formstead/core";
import { FormErrorSummary } from "../parts/form-error-summary";
import { FormRoot, type FormRootProps } from "../parts/form-root";
import { FormSubmit } from "../parts/form-submit";
import { AutoFields } from "./auto-fields";

export interface AutoFormProps<S extends $ZodType = $ZodType, Context = unknown>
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
export function AutoForm<S extends $ZodType, Context = unknown>(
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
  const { form, rootProps, submitText } = useAutoForm(schema, others);

  const routerForm = props.asChild ? (Children.only(children) as Child) : undefined;
  const extra = routerForm ? routerForm.props.children : children;
  const submit = findSubmit(extra);
  const content = (
    <>
      {summary && <FormErrorSummary />}
      <AutoFields {...{ fields, order, omit, components }} defaultIntent={submit?.props.intent} />
      {extra}
      {!submit && submitLabel !== null && (
        <FormSubmit className="justify-self-start">{submitLabel ?? submitText}</FormSubmit>
      )}
    </>
  );
  return (
    <FormRoot {...rootProps} form={form}>
      {routerForm ? cloneElement(routerForm, undefined, content) : content}
    </FormRoot>
  );
}

"use client";

import { Slot, Slottable } from "@radix-ui/react-slot";
import {
  useEffect,
  useId,
  useImperativeHandle,
  useMemo,
  useState,
  type ComponentProps,
  type ReactElement,
} from "react";
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { Form } from "../../core/chain/form";
import { cn } from "../cn";
import { holdsFiles } from "../../schema/holds-files";
import type { SubmitResult } from "../../core/form/apply-result";
import { UnshownErrors } from "./form-error";
import { listen } from "../../core/form/listen";
import { RootContext } from "../../core/form/root-context";
import { storeOf } from "../../core/form/store";
import { resetForm, useFormElement } from "../../core/form/use-form-element";
import { useHasScripts } from "../../core/form/use-store";
import {
  useSubmit,
  type FormSubmitEvent,
  type SubmitDetails,
  type SubmitOptions,
} from "../../core/form/use-submit";

type Handler<Output, Returned> = (
  values: Output,
  event: FormSubmitEvent,
  details: SubmitDetails,
) => Returned;

export interface FormRootProps<
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> extends Omit<ComponentProps<"form">, "onSubmit" | "action" | "noValidate"> {
  /** The result of `useZodForm`, or of `useForm`. */
  form: UseFormReturn<Values, Context, Output>;
  /** Gets the valid values. It may return errors, which also stop a post, or `{ reset: true }`. */
  onSubmit?:
    | Handler<Output, SubmitResult<Values> | void | Promise<SubmitResult<Values> | void>>
    | Handler<Output, void>;
  /** Gets what a handler or an action threw. The person sees a form error. @default console.error */
  onSubmitError?: (error: unknown) => void;
  /** A URL, or a React action. */
  action?: string | ((formData: FormData) => unknown);
  /** Uses the only child, such as a router's own form, as the `<form>`. */
  asChild?: boolean;
  /** Whether the router is still at work on this form's post. */
  pending?: boolean;
  /** Gives native controls the schema's constraints, which guard the form until scripts load. @default true */
  constraints?: boolean;
  /** Marks the labels of the required fields, or of the optional ones. */
  marker?: "required" | "optional";
}

/**
 * With more children than this, they go in one box that draws nothing. Each append to a `<form>`
 * makes Chromium index its inputs by name again, so that a flat form mounts in quadratic time.
 */
const LONG = 100;

/** `Form` and the `<form>` element. It posts unless `method` says otherwise. */
export function FormRoot<Values extends FieldValues, Context = unknown, Output = Values>({
  form,
  onSubmit,
  onSubmitError,
  asChild,
  pending,
  constraints = true,
  marker,
  ref,
  className,
  children,
  ...props
}: FormRootProps<Values, Context, Output>): ReactElement {
  "use no memo";
  if (!form?.control)
    throw new Error("FormRoot needs the form: <FormRoot form={useZodForm(schema)}>.");
  const store = storeOf(form as unknown as UseFormReturn);
  const id = useId();
  const settings = useMemo(() => ({ id, constraints, marker }), [id, constraints, marker]);
  const schema = store.zod?.schema;
  const isMultipart = useMemo(() => schema && holdsFiles(schema), [schema]);
  const { action } = props;
  const submit = useSubmit(store, {
    onSubmit,
    onSubmitError,
    action,
    asChild,
    pending,
  } as SubmitOptions);
  const connect = useFormElement(store, id);
  useImperativeHandle(ref, () => store.element!, [store]);
  useEffect(() => listen(store, { wake() {} }), [store]);
  const [isLong] = useState(() => [children].flat(2).length > LONG);
  const Element = asChild ? Slot : "form";

  return (
    <Form {...form}>
      <RootContext value={settings}>
        <Element
          data-slot="form-root"
          // React sets these two itself for a function.
          {...(typeof action !== "function" && {
            method: "post",
            ...(isMultipart && { encType: "multipart/form-data" }),
          })}
          {...(props as ComponentProps<"form">)}
          ref={connect}
          data-form={id}
          className={cn("grid gap-6", className)}
          noValidate={useHasScripts() || !constraints}
          onSubmit={submit}
          onReset={(event) => {
            if (event.target !== event.currentTarget) return;
            props.onReset?.(event);
            if (event.defaultPrevented) return;
            event.preventDefault();
            resetForm(store);
          }}
        >
          {asChild ? (
            <Slottable>{children}</Slottable>
          ) : isLong ? (
            <div style={{ display: "contents" }}>{children}</div>
          ) : (
            children
          )}
          <UnshownErrors store={store} />
        </Element>
      </RootContext>
    </Form>
  );
}

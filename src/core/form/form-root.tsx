"use client";

import {
  cloneElement,
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from "react";
// Not by name, so that on React 18 the package loads and can say which version it needs.
import ReactDOM from "react-dom";
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { holdsFiles } from "../../schema/holds-files";
import { Form } from "../chain/form";
import { FormSlot } from "../chain/form-slot";
import { singleChild } from "../chain/use-slot";
import type { ConcealedField } from "../feedback/feedback";
import { ErrorFallback, FormError } from "../feedback/form-error";
import { RootContext } from "../fields/root-context";
import type { SubmitResult } from "../submit/result";
import type { FormSubmitEvent, SubmitDetails, SubmitOptions } from "../submit/run-submit";
import { useSubmit } from "../submit/use-submit";
import { engineOf } from "./engine";
import { resetForm } from "./form-element";
import { useEngineValue, useHasScripts } from "./use-engine";
import { useFormElement } from "./use-form-element";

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
  /** Gets an invalid field that cannot be seen, so that you can open its tab before it takes focus. */
  onReveal?: (field: ConcealedField) => void;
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
  /** Drawn last when there are errors that no other part shows. @default <FormError /> */
  errorFallback?: ReactNode;
}

/** `Form` and the `<form>` element. It posts unless `method` says otherwise. */
export function FormRoot<Values extends FieldValues, Context = unknown, Output = Values>({
  form,
  onSubmit,
  onSubmitError,
  onReveal,
  asChild,
  pending,
  constraints = true,
  marker,
  errorFallback = <FormError />,
  ref,
  children,
  ...props
}: FormRootProps<Values, Context, Output>): ReactElement {
  "use no memo";
  if (!form?.control) {
    throw new Error("FormRoot needs the form: <FormRoot form={useZodForm(schema)}>.");
  }
  const engine = engineOf(form as unknown as UseFormReturn);
  const id = useId();
  const root = useMemo(() => ({ id, constraints, marker }), [id, constraints, marker]);
  const schema = engine.settings?.schema;
  const isMultipart = useMemo(() => schema && holdsFiles(schema), [schema]);
  const { action } = props;
  const submit = useSubmit(
    engine,
    { onSubmit, onSubmitError, action, asChild } as SubmitOptions,
    pending,
  );
  const connect = useFormElement(engine, id);
  const hasScripts = useHasScripts();
  useImperativeHandle(ref, () => engine.fields.element!, [engine]);
  useEffect(() => onReveal && engine.feedback.addRevealer(onReveal), [engine, onReveal]);
  useEngineValue(engine, () => form.formState);

  function onReset(event: SyntheticEvent<HTMLFormElement>): void {
    if (event.target !== event.currentTarget) return;
    props.onReset?.(event);
    if (event.defaultPrevented) return;
    // The browser's own reset would undo React's.
    event.preventDefault();
    resetForm(engine);
  }

  const Element = asChild ? (FormSlot as unknown as "form") : "form";
  const last = (
    <>
      <ErrorFallback engine={engine}>{errorFallback}</ErrorFallback>
      <ButtonActionWatch onBusy={submit.onBusy} />
    </>
  );
  return (
    <Form {...form}>
      <RootContext value={root}>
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
          noValidate={hasScripts || !constraints}
          onSubmit={submit.onSubmit}
          onReset={onReset}
        >
          {asChild ? (
            appendedTo(children, last)
          ) : (
            <>
              {children}
              {last}
            </>
          )}
        </Element>
      </RootContext>
    </Form>
  );
}

/** The one element in `children`, with `last` after its own children. */
function appendedTo(children: ReactNode, last: ReactElement): ReactElement {
  const child = singleChild(children);
  if (!child) throw new Error("With asChild, FormRoot needs one child: the element for the form.");
  return cloneElement(child, undefined, child.props.children as ReactNode, last);
}

/** React runs a button's own `formAction` by itself, and tells only the form's descendants. */
function ButtonActionWatch({ onBusy }: { onBusy: () => () => void }): null {
  const { pending, action } = ReactDOM.useFormStatus();
  // A router's own transition shows here too, and ends before its post has begun.
  const isActing = pending && typeof action === "function";
  useLayoutEffect(() => (isActing ? onBusy() : undefined), [isActing, onBusy]);
  return null;
}

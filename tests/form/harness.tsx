import { render, screen } from "@testing-library/react";
import type { ComponentProps, ReactNode } from "react";
import type { UseFormReturn } from "react-hook-form";
import { userEvent } from "vitest/browser";
import type { ZodType } from "zod";
import {
  FormControl,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  FormRoot,
  FormSubmit,
  Input,
  useZodForm,
  type FormRootProps,
  type SubmissionResult,
  type UseZodFormOptions,
} from "formstead";

export interface AppProps extends Omit<FormRootProps, "form"> {
  schema: ZodType;
  options?: UseZodFormOptions<ZodType>;
  onForm?: (form: UseFormReturn) => void;
}

/** A schema-driven form with a Save button. */
export function App({ schema, options, onForm, children, ...root }: AppProps) {
  const form = useZodForm(schema, options) as unknown as UseFormReturn;
  onForm?.(form);
  return (
    <FormRoot form={form} {...root}>
      {children}
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}

/** Mounts an App whose valid submits are collected in `saved`, unless it is given a handler. */
export function mount(schema: ZodType, children: ReactNode, props: Partial<AppProps> = {}) {
  let form!: UseFormReturn;
  const saved: unknown[] = [];
  const tree = (more: Partial<AppProps> = {}) => (
    <App
      schema={schema}
      onSubmit={props.action ? undefined : (values) => void saved.push(values)}
      onForm={(made) => (form = made)}
      {...props}
      {...more}
    >
      {more.children ?? children}
    </App>
  );
  const view = render(tree());
  return { form, saved, update: (more: Partial<AppProps>) => view.rerender(tree(more)) };
}

/** A text field whose label is its name. */
export function Text({
  name,
  disabled,
  children,
  ...props
}: ComponentProps<"input"> & { name: string }) {
  return (
    <FormField
      name={name}
      disabled={disabled}
      render={({ field }) => (
        <FormItem>
          <FormLabel>{name}</FormLabel>
          <FormControl>
            <Input {...field} {...props} />
          </FormControl>
          {children}
          <FormMessage />
        </FormItem>
      )}
    />
  );
}

/** A native control other than a text box. */
export function Native({
  name,
  children,
}: {
  name: string;
  children: (field: never) => ReactNode;
}) {
  return (
    <FormField
      name={name}
      render={({ field }) => (
        <FormItem>
          <FormLabel>{name}</FormLabel>
          <FormControl>{children(field as never)}</FormControl>
          <FormMessage />
        </FormItem>
      )}
    />
  );
}

export function reply(more: Partial<SubmissionResult>): SubmissionResult {
  return { status: "error", values: {}, formErrors: [], fieldErrors: {}, ...more };
}

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<Value>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

export const button = (name = "Save") => screen.getByRole("button", { name });
export const save = () => userEvent.click(button());
export const box = (name: string) => screen.getByLabelText<HTMLInputElement>(name);
export const state = () => button().dataset.state;
export const errorOf = (name: string) =>
  box(name).closest("[data-slot=form-item]")!.querySelector("[data-slot=form-message]")!
    .textContent;
/** Long enough for whatever should not happen to have happened. */
export const pause = (ms = 80) => new Promise((resolve) => setTimeout(resolve, ms));

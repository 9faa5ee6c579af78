import { render, screen } from "@testing-library/react";
import type { ReactElement, ReactNode } from "react";
import { useForm, type UseFormProps, type UseFormReturn } from "react-hook-form";
import { expect } from "vitest";
import { userEvent } from "vitest/browser";
import {
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
} from "formstead";
import { serve as serveHtml } from "../support/hydrate";

export interface HarnessProps extends UseFormProps {
  children: ReactNode;
  onForm?: (form: UseFormReturn) => void;
}

/** A form on plain `useForm`, with a Save button. */
export function Harness({ children, onForm, ...options }: HarnessProps) {
  const form = useForm(options);
  onForm?.(form);
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(() => {})} noValidate>
        {children}
        <button>Save</button>
      </form>
    </Form>
  );
}

export function mount(children: ReactNode, options: UseFormProps = {}) {
  let form!: UseFormReturn;
  const view = render(
    <Harness {...options} onForm={(made) => (form = made)}>
      {children}
    </Harness>,
  );
  return { ...view, form };
}

/** A required text field whose label is its name. */
export function Text({
  name,
  hint,
  ...props
}: {
  name: string;
  hint?: string;
  disabled?: boolean;
}) {
  return (
    <FormField
      name={name}
      defaultValue=""
      rules={{ required: `Enter ${name}` }}
      {...props}
      render={({ field }) => (
        <FormItem>
          <FormLabel>{name}</FormLabel>
          <FormControl>
            <input {...field} className="border" />
          </FormControl>
          {hint && <FormDescription>{hint}</FormDescription>}
          <FormMessage />
        </FormItem>
      )}
    />
  );
}

/** One field named "a", with these parts in its item. */
export function Item({ children }: { children: ReactNode }) {
  return (
    <FormField
      name="a"
      defaultValue=""
      rules={{ required: "Enter a" }}
      render={() => <FormItem>{children}</FormItem>}
    />
  );
}

export const save = () => userEvent.click(screen.getByRole("button", { name: "Save" }));
export const box = (name: string) => screen.getByRole("textbox", { name });

/** Runs a step, and keeps the errors that it logs from failing the test if they match. */
function allowingLogs<Result>(expected: RegExp, step: () => Result): Result {
  const log = console.error;
  console.error = (...parts) => void (expected.test(String(parts[0])) || log(...parts));
  try {
    return step();
  } finally {
    console.error = log;
  }
}

/**
 * Server HTML, made in the browser. React 18 then warns of each layout effect, which it does not
 * on a real server: tests/drop-in checks that.
 */
export const serve = (element: ReactElement) =>
  allowingLogs(/useLayoutEffect does nothing/, () => serveHtml(element));

/** React 18 logs an error as well as throwing it. */
export function expectRenderToThrow(element: ReactElement, message: string) {
  const logged = /Form|The above error/;
  expect(() => allowingLogs(logged, () => render(element))).toThrow(message);
}

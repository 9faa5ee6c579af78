import { zodResolver } from "@hookform/resolvers/zod";
import { act, render, screen } from "@testing-library/react";
import type { ReactNode } from "react";
import { useForm, type UseFormReturn } from "react-hook-form";
import { expect } from "vitest";
import { userEvent } from "vitest/browser";
import { z, type ZodType } from "zod";
import { FormRoot, useZodForm } from "formstead";
import { parseForm } from "formstead/server";
import { serve } from "../../support/hydrate";

export interface Setup {
  /** The schema of the one field, `answer`. */
  schema: ZodType;
  hook?: "useZodForm" | "useForm";
  /** The default of `answer`. Without it the form has no `defaultValues`. */
  start?: unknown;
  options?: object;
}

function useResolvedForm(schema, options) {
  return useForm({ ...options, resolver: zodResolver(schema) });
}

function prepare(field: ReactNode, { schema: answer, hook, start, options }: Setup) {
  const schema = z.object({ answer });
  const useEitherForm = hook === "useForm" ? useResolvedForm : useZodForm;
  const all = { ...(start !== undefined && { defaultValues: { answer: start } }), ...options };
  const saved: unknown[] = [];
  let form!: UseFormReturn;
  const expose = (made) => (form = made);

  function App({ children }: { children: ReactNode }) {
    const made = useEitherForm(schema, all);
    expose(made);
    return (
      <FormRoot form={made} onSubmit={(values) => void saved.push(values.answer)}>
        <button type="button">Before</button>
        {children}
        <button>Save</button>
        <button type="reset">Reset</button>
      </FormRoot>
    );
  }

  const handle = {
    saved,
    form: () => form,
    value: () => form.getValues("answer"),
    set: (value) => act(async () => form.setValue("answer", value)),
    /** What the server makes of the form as the browser would post it now. */
    parse: () => parseForm(new FormData(formElement()), { ...options, schema }),
    async posted() {
      const submission = await handle.parse();
      if (submission.status !== "success") throw new Error(JSON.stringify(submission.reply()));
      return submission.value.answer;
    },
    /** Presses Save, and gives what the handler got. */
    async save() {
      const before = saved.length;
      await press("Save");
      await expect.poll(() => saved.length).toBe(before + 1);
      return saved.at(-1);
    },
  };
  return { App, element: <App>{field}</App>, handle };
}

/** Mounts a form with one field, named `answer`. */
export function mountField(field: ReactNode, setup: Setup) {
  const { App, element, handle } = prepare(field, setup);
  const { rerender, unmount } = render(element);
  return { ...handle, unmount, update: (next: ReactNode) => rerender(<App>{next}</App>) };
}

/** Puts the same form's server HTML on the page. No script runs until `hydrate`. */
export function serveField(field: ReactNode, setup: Setup) {
  const { element, handle } = prepare(field, setup);
  return { ...handle, ...serve(element) };
}

export const formElement = () => document.querySelector("form")!;
export const item = () => document.querySelector<HTMLElement>("[data-slot=form-item]")!;
export const message = () => item().querySelector("[data-slot=form-message]")!.textContent;
export const answer = () => screen.getByLabelText<HTMLInputElement>("Answer");

/** Activates one of the form's own buttons as a pointer would, but with no trip to the driver. */
export async function press(name: "Save" | "Reset") {
  const button = screen.getByText(name);
  await act(async () => {
    button.focus();
    button.click();
  });
}

/** Moves focus into the field with a real Tab key. */
export async function tabIn() {
  screen.getByText("Before").focus();
  await userEvent.tab();
}

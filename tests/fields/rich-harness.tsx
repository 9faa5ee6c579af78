import { render, screen } from "@testing-library/react";
import type { ReactNode } from "react";
import { useForm, type FieldValues, type UseFormReturn } from "react-hook-form";
import { cdp, userEvent } from "vitest/browser";
import type { ZodType } from "zod";
import { FormRoot, FormSubmit } from "formstead";
import { parseForm } from "formstead/server";
import { App } from "../form/harness";
import { serve } from "../support/hydrate";

export interface Setup {
  /** Without one, the form is a plain `useForm` with no resolver. */
  schema?: ZodType;
  defaults?: FieldValues;
}

interface Hooks {
  onForm: (form: UseFormReturn) => void;
  onSubmit: (values: unknown) => void;
}

function Plain({ defaults, onForm, onSubmit, children }: Setup & Hooks & { children: ReactNode }) {
  const form = useForm({ defaultValues: defaults });
  onForm(form);
  return (
    <FormRoot form={form} onSubmit={onSubmit}>
      {children}
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}

function prepare({ schema, defaults }: Setup) {
  // One object throughout, because hydration makes another form than the server's.
  const page = { form: {} as UseFormReturn, saved: [] as unknown[] };
  const hooks: Hooks = {
    onForm: (form) => Object.assign(page.form, form),
    onSubmit: (values) => void page.saved.push(values),
  };
  const tree = (field: ReactNode) =>
    schema ? (
      <App schema={schema} options={{ defaultValues: defaults }} {...hooks}>
        {field}
      </App>
    ) : (
      <Plain defaults={defaults} {...hooks}>
        {field}
      </Plain>
    );
  return { page, tree };
}

/** Mounts a field in a form with a Save button. */
export function show(field: ReactNode, setup: Setup = {}) {
  const { page, tree } = prepare(setup);
  const { rerender, unmount } = render(tree(field));
  return Object.assign(page, { unmount, update: (next: ReactNode) => rerender(tree(next)) });
}

/** The same form as server HTML, with no scripts until `hydrate`. */
export function showServed(field: ReactNode, setup: Setup = {}) {
  const { page, tree } = prepare(setup);
  return Object.assign(page, serve(tree(field)));
}

/** What the server makes of the form as it stands: its value, or its errors. */
export async function parsed(schema: ZodType) {
  const submission = await parseForm(new FormData(document.querySelector("form")!), { schema });
  return submission.status === "success" ? submission.value : submission.reply().fieldErrors;
}

export const message = () => document.querySelector("[data-slot=form-message]")!.textContent;
export const announced = () => document.querySelector("[data-slot=announcement]")!.textContent;
export const chips = () => screen.queryAllByRole("listitem").map((chip) => chip.textContent);
export const press = (keys: string) => userEvent.keyboard(keys);

/** Pastes through the real clipboard. */
export async function paste(target: HTMLElement, text: string) {
  const source = document.body.appendChild(document.createElement("textarea"));
  source.value = text;
  source.focus();
  source.select();
  await userEvent.copy();
  source.remove();
  target.focus();
  await userEvent.paste();
}

const send = (method: string, params: object) =>
  (cdp() as { send: (method: string, params: object) => Promise<unknown> }).send(method, params);

/** Text that arrives in one input event, as from a phone's suggestion bar. */
export const insertText = (text: string) => send("Input.insertText", { text });

/** Composes text with an input method, and confirms it with Enter. */
export async function composeAndConfirm(text: string) {
  const end = text.length;
  await send("Input.imeSetComposition", { text, selectionStart: end, selectionEnd: end });
  const enter = { key: "Enter", code: "Enter", windowsVirtualKeyCode: 229 };
  await send("Input.dispatchKeyEvent", { type: "rawKeyDown", ...enter });
  await insertText(text);
}

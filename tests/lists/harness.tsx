import { zodResolver } from "@hookform/resolvers/zod";
import { act, render, screen } from "@testing-library/react";
import type { ReactNode } from "react";
import { useForm, type UseFormProps, type UseFormReturn } from "react-hook-form";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  FormFieldArray,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type FormFieldArrayProps,
  type FormRootProps,
} from "formstead";

export const guest = z.object({ name: z.string().min(1, "Name the guest") });
export const party = z.object({ guests: z.array(guest) });
export const guestsCalled = (...names: string[]) => ({ guests: names.map((name) => ({ name })) });

export function Guests(props: Partial<FormFieldArrayProps>) {
  return (
    <FormFieldArray name="guests" label="Guests" rowLabel="Guest" newRow={{ name: "" }} {...props}>
      {(row) => <TextField name={`${row.name}.name`} label="Name" />}
    </FormFieldArray>
  );
}

export const hooks = {
  useZodForm: (schema: z.ZodType, options: UseFormProps) =>
    useZodForm(schema, options as never) as unknown as UseFormReturn,
  useForm: (schema: z.ZodType, options: UseFormProps) =>
    useForm({ resolver: zodResolver(schema as never), ...options }) as UseFormReturn,
};

export type Hook = keyof typeof hooks;
export const bothHooks = Object.keys(hooks) as Hook[];

/** Mounts a form under either hook. Valid submits are collected in `saved`. */
export function mountWith(
  hook: Hook,
  schema: z.ZodType,
  options: UseFormProps,
  children: ReactNode,
  root: Partial<FormRootProps> = {},
) {
  const useOwnForm = hooks[hook];
  const saved: unknown[] = [];
  let form!: UseFormReturn;
  function App(more: UseFormProps) {
    form = useOwnForm(schema, { ...options, ...more });
    return (
      <FormRoot form={form} onSubmit={(values) => void saved.push(values)} {...root}>
        {children}
        <FormSubmit>Save</FormSubmit>
      </FormRoot>
    );
  }
  const view = render(<App />);
  return { form, saved, view, update: (more: UseFormProps) => view.rerender(<App {...more} />) };
}

export const button = (name: string) => screen.getByRole<HTMLButtonElement>("button", { name });
export const press = (name: string) => userEvent.click(button(name));
/** A quicker press, for tests that are not about the pointer or where focus goes from there. */
export const tap = (name: string) => act(async () => button(name).click());
export const boxes = () => screen.queryAllByRole<HTMLInputElement>("textbox");
export const texts = () => boxes().map((box) => box.value);
export const group = (name: string) => screen.getByRole("group", { name });

/** What describes an element: for these fields, their error. */
export function said(element: Element) {
  const ids = element.getAttribute("aria-describedby")?.split(" ") ?? [];
  return ids.map((id) => document.getElementById(id)!.textContent).join(" ");
}

export const errors = () => boxes().map(said);

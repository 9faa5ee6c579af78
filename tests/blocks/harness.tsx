import { screen, within } from "@testing-library/react";
import type { ReactElement } from "react";
import { expect, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { serve } from "../support/hydrate";

/** The page, or one of its groups. */
const scope = (group?: string) =>
  group ? within(screen.getByRole("group", { name: group })) : screen;

export const field = (label: string | RegExp, group?: string) =>
  scope(group).getByLabelText<HTMLInputElement>(label, { selector: "input,select,textarea" });
export const button = (name: string) => screen.getByRole<HTMLButtonElement>("button", { name });
export const press = (name: string) => userEvent.click(button(name));

/** Enters each text in the field with that label, as a person would. */
export async function fill(texts: Record<string, string>, group?: string) {
  for (const [label, text] of Object.entries(texts)) {
    const element = await vi.waitFor(() => field(label, group), 5_000);
    if (element.tagName === "SELECT") await userEvent.selectOptions(element, text);
    else await userEvent.fill(element, text);
  }
}

/** The error that a field's `aria-describedby` leads to. */
export function errorOf(label: string | RegExp, group?: string) {
  const ids = field(label, group).getAttribute("aria-describedby")?.split(" ") ?? [];
  const linked = ids.map((id) => document.getElementById(id));
  return linked.find((part) => part?.dataset.slot === "form-message")?.textContent ?? "";
}

export const expectError = (label: string | RegExp, message: string, group?: string) =>
  expect.poll(() => errorOf(label, group)).toBe(message);

export function summary() {
  const box = screen.queryByRole("group", { name: "There is a problem" });
  return box
    ? within(box)
        .getAllByRole("listitem")
        .map((item) => item.textContent)
    : [];
}

/** What a mocked `onSubmit` has been given. */
export const submitted = (onSubmit) =>
  expect.poll(() => onSubmit.mock.calls.map(([values]) => values));

/** Loads a block as a browser without scripts has it: its server HTML, in place of the last page. */
export function load(block: ReactElement) {
  document.querySelector("[data-page]")?.remove();
  const page = serve(block);
  page.container.dataset.page = "";
  return page;
}

/** Sets the values of fields in server HTML, where no script is listening. */
export function enter(texts: Record<string, string>, group?: string) {
  for (const [label, text] of Object.entries(texts)) field(label, group).value = text;
}

/** The request that the browser makes when this button is pressed. */
export function requestOf(name: string) {
  const submitter = button(name);
  const form = submitter.form!;
  if (!submitter.formNoValidate) {
    const refused = [...form.querySelectorAll(":is(input,select,textarea):invalid")];
    expect(
      refused.map((input) => input.getAttribute("name")),
      "refused by the browser",
    ).toEqual([]);
  }
  const data = new FormData(form, submitter);
  if (form.enctype === "multipart/form-data")
    return new Request(form.action, { method: form.method, body: data });
  // This encoding loses files, as it would in a browser.
  const query = new URLSearchParams([...data].map(([key, value]) => [key, `${value}`]));
  return form.method === "get"
    ? new Request(new URL(`?${query}`, form.action))
    : new Request(form.action, { method: form.method, body: query });
}

import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { CheckboxField, NumberField, TextField } from "formstead";
import { parseForm } from "formstead/server";
import { box, errorOf, mount, save } from "../form/harness";

const schema = z.object({ hosts: z.record(z.string(), z.ipv4("Not an address")) });
const hosts = { "example.com": "10.0.0.1", "example.org": "", local: "10.0.0.2" };
const fields = (
  <>
    <TextField name="hosts[example.com]" label="Com" />
    <TextField name="hosts[example.org]" label="Org" />
    <TextField name="hosts.local" label="Local" />
  </>
);
const mountHosts = (options = {}) =>
  mount(schema, fields, { options: { defaultValues: { hosts }, ...options } });

test("a key with a dot is shown, validated, and submitted as the server reads it", async () => {
  const { saved } = mountHosts();
  expect(box("Com").value).toBe("10.0.0.1");
  await save();
  await expect.poll(() => document.activeElement).toBe(box("Org"));
  expect([errorOf("Com"), errorOf("Org")]).toEqual(["", "Not an address"]);

  await userEvent.keyboard("1.1.1.1");
  await expect.poll(() => errorOf("Org")).toBe("");
  const value = { hosts: { ...hosts, "example.org": "1.1.1.1" } };
  expect(await parseForm(new FormData(box("Org").form!), { schema })).toMatchObject({ value });
  await save();
  await expect.poll(() => saved).toEqual([value]);
});

test.each(["onChange", "onBlur", "onTouched"])("mode %s validates that key alone", async (mode) => {
  const { form } = mountHosts({ mode });
  await userEvent.fill(box("Com"), "x");
  await userEvent.click(box("Local"));
  await expect.poll(() => errorOf("Com")).toBe("Not an address");
  expect(errorOf("Org")).toBe("");
  expect(form.getValues()).toEqual({ hosts: { ...hosts, "example.com": "x" } });
});

test("it follows a reset, and keeps an edit when told to", async () => {
  const { form } = mountHosts();
  await userEvent.fill(box("Com"), "1.1.1.1");
  act(() => form.reset({ hosts }, { keepDirtyValues: true }));
  expect(box("Com").value).toBe("1.1.1.1");
  act(() => form.reset({ hosts }));
  expect(box("Com").value).toBe("10.0.0.1");
});

test("with no default it is required, as its blank input is on the server", async () => {
  const { saved } = mount(schema, <TextField name="hosts[example.com]" label="Com" />);
  await save();
  await expect.poll(() => errorOf("Com")).toBe("Not an address");
  expect(saved).toEqual([]);
});

test("it may be at the top, or have fields of any kind beneath it", async () => {
  const site = z.object({ port: z.number(), isSecure: z.boolean() });
  const { saved } = mount(
    z.object({ "user.name": z.string(), sites: z.record(z.string(), site) }),
    <>
      <TextField name="[user.name]" label="User" />
      <NumberField name="sites[a.b].port" label="Port" />
      <CheckboxField name="sites[a.b].isSecure" label="Secure" />
    </>,
  );
  await userEvent.fill(box("User"), "al");
  await userEvent.fill(box("Port"), "1,443");
  await userEvent.click(screen.getByRole("checkbox"));
  await save();
  const sites = { "a.b": { port: 1443, isSecure: true } };
  await expect.poll(() => saved).toEqual([{ "user.name": "al", sites }]);
});

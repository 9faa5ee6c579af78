import { screen } from "@testing-library/react";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  Checkbox,
  FormError,
  FormErrorSummary,
  FormField,
  FormHiddenInput,
  FormHoneypot,
  Textarea,
} from "formstead";
import { parseForm } from "formstead/server";
import { serve } from "../support/hydrate";
import { danglingIds } from "../support/links";
import { App, box, errorOf, mount, Native, pause, reply, save, state, Text } from "./harness";

const schema = z.object({
  name: z.string().min(2).max(5),
  bio: z.string(),
  news: z.boolean(),
  size: z.literal([1, 2]),
});
const fields = (
  <>
    <Text name="name" />
    <Native name="bio">{(field) => <Textarea {...(field as object)} />}</Native>
    <Native name="news">{(field) => <Checkbox {...(field as object)} />}</Native>
    <Native name="size">
      {(field) => (
        <select {...(field as object)}>
          <option />
          <option>1</option>
          <option>2</option>
        </select>
      )}
    </Native>
  </>
);

describe("input from before scripts load", () => {
  it.each(["name", "bio"])("keeps value, focus and caret in %s, and is submitted", async (last) => {
    const saved: unknown[] = [];
    const values = { name: "Al", bio: "Hi", news: true };
    const page = serve(
      <App schema={schema} options={{ values }} onSubmit={(value) => void saved.push(value)}>
        {fields}
      </App>,
    );
    await userEvent.click(box("news"));
    await userEvent.selectOptions(box("size"), "2");
    for (const name of last === "bio" ? ["name", "bio"] : ["bio", "name"]) {
      await userEvent.type(box(name), "{End}{ArrowLeft}x");
    }
    await page.hydrate();
    await pause();
    expect(box(last)).toHaveFocus();
    expect([box("name").value, box("bio").value, box(last).selectionStart]).toEqual([
      "Axl",
      "Hxi",
      2,
    ]);
    await save();
    await expect.poll(() => saved).toEqual([{ name: "Axl", bio: "Hxi", news: false, size: 2 }]);
  });

  it("leaves an untouched form clean", async () => {
    await serve(
      <App schema={schema} options={{ defaultValues: { bio: "a\r\nb", size: 2 } }}>
        {fields}
      </App>,
    ).hydrate();
    expect(document.querySelector("[data-dirty]")).toBeNull();
  });
});

describe("the server's HTML", () => {
  it("posts, and is guarded by constraints until it is hydrated", async () => {
    const page = serve(
      <App schema={schema} onSubmit={() => {}}>
        {fields}
      </App>,
    );
    const form = document.forms[0]!;
    expect([form.method, form.noValidate, form.checkValidity()]).toEqual(["post", false, false]);
    expect([box("name").required, box("name").minLength, box("news").required]).toEqual([
      true,
      2,
      false,
    ]);
    expect(box("name").maxLength).toBeGreaterThanOrEqual(5);
    await page.hydrate();
    expect([form.noValidate, box("name").required, box("name").maxLength]).toEqual([
      true,
      true,
      -1,
    ]);
  });

  it("has no constraints when they are switched off", () => {
    serve(
      <App schema={schema} constraints={false}>
        {fields}
      </App>,
    );
    expect(document.querySelector("[required], [minlength]")).toBeNull();
  });

  it("is multipart when the schema holds a file", () => {
    serve(<App schema={z.object({ rows: z.array(z.object({ file: z.file() })) })} />);
    expect(document.forms[0]!.enctype).toBe("multipart/form-data");
  });

  it("posts disabled fields, custom controls and the honeypot, but no disabled secret", async () => {
    const hidden = z.object({
      name: z.string(),
      password: z.string().optional(),
      place: z.object({ at: z.array(z.number()) }),
    });
    const defaultValues = { name: "Ada", password: "hunter2", place: { at: [1, 2] } };
    serve(
      <App schema={hidden} options={{ defaultValues }}>
        <Text name="name" disabled />
        <FormField name="password" disabled render={() => <i />} />
        <FormField name="place" render={() => <FormHiddenInput />} />
        <FormHoneypot />
      </App>,
    );
    const read = () =>
      parseForm(new FormData(document.forms[0]), { schema: hidden, honeypot: true });
    expect(await read()).toMatchObject({
      status: "success",
      value: { name: "Ada", place: { at: [1, 2] } },
    });
    expect(document.body.innerHTML).not.toContain("hunter2");
    expect(screen.queryAllByRole("textbox")).toEqual([box("name")]);
    box("Leave this field blank").value = "spam";
    expect(await read()).toMatchObject({ reason: "spam" });
  });
});

describe("lastResult", () => {
  const lastResult = reply({
    values: { name: "<b>", bio: "Typed", news: "on", size: "2" },
    formErrors: ["Try later"],
    fieldErrors: { name: ["Taken"], bio: ["Dull"] },
  });

  it("puts values and errors in the HTML, keeps them through hydration, and validates corrections", async () => {
    const page = serve(
      <App schema={schema} options={{ lastResult }}>
        <FormError />
        {fields}
      </App>,
    );
    for (const step of [() => {}, page.hydrate]) {
      await step();
      await pause();
      expect([box("name").value, box("bio").value, box("news").checked, box("size").value]).toEqual(
        ["<b>", "Typed", true, "2"],
      );
      expect(box("name")).toHaveAccessibleDescription("Taken");
      expect([screen.getByRole("alert").textContent, state()]).toEqual(["Try later", "error"]);
      expect(danglingIds()).toEqual([]);
    }
    await userEvent.fill(box("name"), "x");
    await expect.poll(() => errorOf("name")).toMatch(/2/);
    expect(errorOf("bio")).toBe("Dull");
  });

  it("links the summary to the controls without scripts, whatever their ids", async () => {
    const page = serve(
      <App schema={schema} options={{ lastResult }}>
        <FormErrorSummary />
        <Text name="name" />
        <Text name="bio" id="mine" />
      </App>,
    );
    const target = (name: string) =>
      document.getElementById(
        decodeURIComponent(screen.getByRole<HTMLAnchorElement>("link", { name }).hash.slice(1)),
      );
    expect(target("Taken")).toBe(box("name"));
    expect(target("Dull")!.previousElementSibling).toContainElement(box("bio"));
    expect(screen.getByRole("group")).toHaveAttribute("autofocus");
    await page.hydrate();
    await expect.poll(() => target("Dull")).toBe(box("bio"));
  });

  it("shows errors of the form and of undrawn fields with neither part", () => {
    serve(
      <App schema={schema} options={{ lastResult }}>
        <Text name="name" />
      </App>,
    );
    expect(screen.getByRole("alert").textContent).toBe("Try later\nBio: Dull");
  });

  it("follows the URL in a GET form, back to an empty one", async () => {
    const search = z.object({ name: z.string().optional() });
    const at = async (query: string) => ({
      options: {
        lastResult: (await parseForm(new URLSearchParams(query), { schema: search })).reply(),
      },
    });
    const { update } = mount(search, <Text name="name" />, {
      method: "get",
      ...(await at("name=a")),
    });
    await userEvent.type(box("name"), "{End}b{Enter}");
    for (const [query, text] of [
      ["name=ab", "ab"],
      ["name=a", "a"],
      ["", ""],
    ]) {
      update(await at(query!));
      expect(box("name")).toHaveValue(text);
    }
  });

  it("is applied once: a render with the same result does not bring a corrected error back", async () => {
    const { update } = mount(schema, fields);
    update({ options: { lastResult } });
    await expect.element(box("name")).toHaveFocus();
    expect([box("name").value, errorOf("name")]).toEqual(["<b>", "Taken"]);
    await userEvent.fill(box("name"), "Ada");
    update({ options: { lastResult } });
    await pause();
    expect([box("name").value, errorOf("name")]).toEqual(["Ada", ""]);
    update({ options: { lastResult: { ...lastResult } } });
    await expect.poll(() => errorOf("name")).toBe("Taken");
  });
});

describe("where a form starts", () => {
  it("follows `values` as they change, and only then", async () => {
    const { update } = mount(schema, fields, { options: { values: { name: "One" } } });
    await userEvent.type(box("name"), "{End}!");
    update({ options: { values: { name: "One" } } });
    expect(box("name")).toHaveValue("One!");
    update({ options: { values: { name: "Two", bio: null } } });
    expect([box("name").value, box("bio").value]).toEqual(["Two", ""]);
  });

  it("takes defaults that arrive later, and stays controlled meanwhile", async () => {
    mount(schema, fields, {
      options: { defaultValues: async () => (await pause(), { name: "Late" }) },
    });
    expect(box("name")).toHaveValue("");
    await expect.element(box("name")).toHaveValue("Late");
  });
});

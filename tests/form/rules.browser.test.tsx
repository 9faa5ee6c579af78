import { screen } from "@testing-library/react";
import { Profiler } from "react";
import { useWatch } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FormField, FormWhen, useFormPhase, whenValid } from "formstead";
import { box, errorOf, mount, pause, reply, save, state, Text } from "./harness";

const texts = (...names: string[]) => names.map((name) => <Text key={name} name={name} />);

describe("a rule about two fields", () => {
  const schema = z
    .object({ email: z.string(), first: z.string(), again: z.string() })
    .refine(({ first, again }) => first === again, {
      path: ["again"],
      error: "Differs",
      when: whenValid("first", "again"),
    });
  const fields = texts("email", "first", "again");

  it("shows while an unrelated field is blank, and follows edits of either field", async () => {
    mount(schema, fields, { options: { defaultValues: { first: "a", again: "ab" } } });
    await save();
    await expect.poll(() => errorOf("again")).toBe("Differs");
    await userEvent.type(box("first"), "{End}b");
    await expect.poll(() => errorOf("again")).toBe("");
    await userEvent.keyboard("c");
    await expect.poll(() => errorOf("again")).toBe("Differs");
    await userEvent.type(box("again"), "{End}c");
    await expect.poll(() => errorOf("again")).toBe("");
    expect(errorOf("email")).toBe("Required");
  });

  it("leaves quiet the fields that have not had their turn", async () => {
    mount(schema, fields, { options: { mode: "onChange" } });
    await userEvent.type(box("first"), "a");
    await pause();
    expect([errorOf("email"), errorOf("again")]).toEqual(["", ""]);
    await userEvent.type(box("again"), "ab");
    await expect.poll(() => errorOf("again")).toBe("Differs");
    await userEvent.type(box("first"), "{End}b");
    await expect.poll(() => errorOf("again")).toBe("");
    expect(errorOf("email")).toBe("");
  });

  it("follows edits of either field when it came in a reply, where the server's own errors stay", async () => {
    const values = { email: "me", first: "a", again: "ab" };
    const lastResult = reply({ values, fieldErrors: { email: ["Taken"], again: ["Differs"] } });
    mount(schema, fields, { options: { lastResult } });
    await userEvent.type(box("first"), "{End}b");
    await expect.poll(() => errorOf("again")).toBe("");
    await userEvent.keyboard("c");
    await expect.poll(() => errorOf("again")).toBe("Differs");
    expect(errorOf("email")).toBe("Taken");
  });

  it("leaves alone an error that the app set on another field", async () => {
    const { form } = mount(schema, fields, { options: { mode: "onChange" } });
    form.setError("email", { type: "custom", message: "Mine" });
    await userEvent.type(box("first"), "a");
    await pause();
    expect(errorOf("email")).toBe("Mine");
  });
});

describe("an error that no field shows blocks the submit and is visible", () => {
  const pair = z.object({ a: z.string().optional() });
  it.each([
    ["a rule with no path", pair.refine(({ a }) => a, "Fill something in"), "Fill something in"],
    ["a field that is not rendered", pair.extend({ id: z.string("No id") }), "No id"],
    [
      "a union with no branch chosen",
      z.discriminatedUnion("kind", [pair.extend({ kind: z.literal("x") })], "Choose a kind"),
      "Choose a kind",
    ],
  ])("%s", async (_, schema, message) => {
    const { saved } = mount(schema, texts("a"));
    await save();
    await expect.element(await screen.findByRole("alert")).toHaveTextContent(message);
    expect(saved).toEqual([]);
  });

  it("and goes when the rule holds", async () => {
    mount(
      pair.refine(({ a }) => a, "Fill something in"),
      texts("a"),
    );
    await save();
    await screen.findByRole("alert");
    await userEvent.type(box("a"), "x");
    await expect.poll(() => screen.queryByRole("alert")).toBeNull();
  });
});

describe("React Hook Form's modes", () => {
  const schema = z.object({ a: z.string().min(3, "Longer") });
  it.each([
    ["onSubmit", ["", "", ""]],
    ["onBlur", ["", "Longer", "Longer"]],
    ["onTouched", ["", "Longer", ""]],
    ["onChange", ["Longer", "Longer", ""]],
    ["all", ["Longer", "Longer", ""]],
  ] as const)("%s", async (mode, expected) => {
    mount(schema, texts("a"), { options: { mode } });
    const seen = [];
    for (const act of [
      () => userEvent.type(box("a"), "x"),
      () => userEvent.tab(),
      () => userEvent.type(box("a"), "{End}yz"),
    ]) {
      await act();
      await pause(30);
      seen.push(errorOf("a"));
    }
    expect(seen).toEqual(expected);
  });
});

describe("conditional fields", () => {
  it("judges and posts only the chosen branch of a union, and gives the other its text back", async () => {
    const schema = z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("a"), one: z.string().min(5) }),
      z.strictObject({ kind: z.literal("b"), two: z.string(), three: z.boolean().default(true) }),
    ]);
    const Branch = () =>
      useWatch({ name: "kind" }) === "a"
        ? texts("one")
        : [...texts("two"), <FormField key="3" name="three" render={() => <i />} />];
    const posts: string[] = [];
    const { form } = mount(
      schema,
      <>
        <Text name="kind" />
        <Branch />
      </>,
      {
        options: { defaultValues: { kind: "a" } },
        action: (data) => void posts.push(`${new URLSearchParams(data as never)}`),
      },
    );
    await userEvent.type(box("one"), "x{Enter}");
    await expect.poll(state).toBe("error");
    await userEvent.fill(box("kind"), "b");
    await pause();
    expect([errorOf("two"), form.getErrors(), screen.queryByRole("alert")]).toEqual(["", {}, null]);
    await userEvent.type(box("two"), "y{Enter}");
    await expect.poll(() => posts).toEqual(["kind=b&two=y&three=on"]);
    await userEvent.fill(box("kind"), "a");
    expect(box("one")).toHaveValue("x");
  });

  it("does the same for a branch under FormWhen, also one that starts hidden", async () => {
    const schema = z.object({ kind: z.string(), vat: z.string().min(5).optional() });
    const posts: string[] = [];
    mount(
      schema,
      <>
        <Text name="kind" />
        <FormWhen name="kind" is="firm">
          <Text name="vat" />
        </FormWhen>
      </>,
      {
        options: { defaultValues: { kind: "me", vat: "x" } },
        action: (data) => void posts.push(`${new URLSearchParams(data as never)}`),
      },
    );
    expect(screen.queryByLabelText("vat")).toBeNull();
    await save();
    await expect.poll(() => posts).toEqual(["kind=me"]);
    await userEvent.fill(box("kind"), "firm");
    await userEvent.type(box("vat"), "{End}y{Enter}");
    await expect.poll(state).toBe("error");
    await userEvent.fill(box("kind"), "you");
    await save();
    await expect.poll(() => posts).toEqual(["kind=me", "kind=you"]);
    await userEvent.fill(box("kind"), "firm");
    expect([box("vat").value, errorOf("vat")]).toEqual(["xy", ""]);
  });

  it("keeps the value of a field that is only unmounted, as on an earlier step", async () => {
    const { saved, update } = mount(z.object({ a: z.string().optional() }), texts("a"));
    await userEvent.type(box("a"), "x");
    update({ children: <p>Step two</p> });
    await save();
    await expect.poll(() => saved).toEqual([{ a: "x" }]);
  });
});

describe("the cost of a keystroke", () => {
  it("renders only its field and runs only its rules, also as its error comes and goes", async () => {
    const rendered = new Set<string>();
    const remote = vi.fn(async () => true);
    const text = z.string().min(2, "Longer");
    mount(
      z.object({ a: text, ab: text, b: z.string().refine(remote) }),
      ["a", "ab", "b"].map((name) => (
        <Profiler key={name} id={name} onRender={() => rendered.add(name)}>
          <Text name={name} />
        </Profiler>
      )),
      { options: { defaultValues: { b: "x" } } },
    );
    await save();
    await expect.element(box("a")).toHaveFocus();
    await pause();
    rendered.clear();
    remote.mockClear();
    await userEvent.keyboard("xy");
    await expect.poll(() => errorOf("a")).toBe("");
    await userEvent.keyboard("{Backspace}");
    await expect.poll(() => errorOf("a")).toBe("Longer");
    expect([[...rendered], remote.mock.calls]).toEqual([["a"], []]);
  });

  it("runs no rule at all before a submit, unless someone reads `valid`", async () => {
    const rule = vi.fn(() => true);
    const schema = z.object({ a: z.string().refine(rule) });
    const Phase = ({ flag }: { flag: "dirty" | "valid" }) => (
      <output>{`${useFormPhase()[flag]}`}</output>
    );
    const { update } = mount(
      schema,
      <>
        <Text name="a" />
        <Phase flag="dirty" />
      </>,
    );
    await userEvent.type(box("a"), "x");
    await expect.element(screen.getByRole("status")).toHaveTextContent("true");
    expect(rule).not.toHaveBeenCalled();
    update({
      children: (
        <>
          <Text name="a" />
          <Phase key="new" flag="valid" />
        </>
      ),
    });
    await expect.poll(() => rule.mock.calls.length).toBeGreaterThan(0);
    await expect.element(screen.getByRole("status")).toHaveTextContent("true");
  });
});

it("parses once for all the fields that mount together while `valid` is read", async () => {
  const rule = vi.fn(() => true);
  const names = Array.from({ length: 30 }, (_, index) => `f${index}`);
  const Valid = () => <output>{`${useFormPhase().valid}`}</output>;
  const schema = z
    .object(Object.fromEntries(names.map((name) => [name, z.string().optional()])))
    .refine(rule);
  const { update } = mount(
    schema,
    <>
      {texts("f0")}
      <Valid />
    </>,
  );
  await pause();
  rule.mockClear();
  update({
    children: (
      <>
        {texts(...names)}
        <Valid />
      </>
    ),
  });
  await pause();
  expect(rule).toHaveBeenCalledOnce();
});

it("goes through the phases", async () => {
  function Phase() {
    return (
      <output>
        {Object.entries(useFormPhase())
          .flatMap(([flag, isSet]) => (isSet ? flag : []))
          .join(" ")}
      </output>
    );
  }
  const phase = () => screen.getByRole("status").textContent;
  mount(
    z.object({ a: z.string().min(2) }),
    <>
      <Text name="a" />
      <Phase />
    </>,
    { onSubmit: () => pause(150) },
  );
  expect(phase()).toBe("pristine invalid");
  await userEvent.type(box("a"), "x{Enter}");
  await expect.poll(phase).toBe("dirty invalid failed");
  await userEvent.keyboard("y{Tab}");
  await expect.poll(phase).toBe("touched dirty valid");
  await userEvent.keyboard("{Enter}");
  await expect.poll(phase, { interval: 5 }).toBe("touched dirty valid submitting");
  await expect.poll(phase).toBe("touched valid succeeded");
});

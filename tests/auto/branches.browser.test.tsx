import { screen } from "@testing-library/react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { pause } from "../form/harness";
import { button, said, tap } from "../lists/harness";
import { expectNoAxeViolations } from "../support/axe";
import { serve } from "../support/hydrate";
import { auto, bothWays, control, open, optionsOf, outline } from "./harness";

const payment = z.discriminatedUnion("method", [
  z.strictObject({ method: z.literal("bank"), holder: z.string(), iban: z.string() }),
  z
    .strictObject({ method: z.literal("post"), holder: z.string(), lines: z.array(z.string()) })
    .meta({ title: "By cheque" }),
]);

const category = z.object({
  name: z.string(),
  get children() {
    return z.array(category);
  },
});

const step = z.object({
  title: z.string(),
  get next() {
    return step.optional();
  },
});

type Rule = { kind: "is"; word: string } | { kind: "not"; inner: Rule };
const rule: z.ZodType<Rule> = z.lazy(() =>
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("is"), word: z.string() }),
    z.object({ kind: z.literal("not"), inner: rule }),
  ]),
);

describe.each(bothWays)("%s", (way) => {
  function start(...given: Parameters<(typeof open)[typeof way]>) {
    const page = open[way](...given);
    async function choose(label: string, value: string, index = 0) {
      page.fill(control(label, index), value);
      if ("post" in page) await page.post(() => screen.getAllByText(/Show the fields/)[0]!.click());
    }
    return { ...page, choose };
  }

  test("a union draws the chosen branch, and keeps the text of the others", async () => {
    const page = start(z.object({ payment }));
    expect(outline()).toEqual(["Method: select-one"]);
    expect(optionsOf("Method")).toEqual(["Choose…", "Bank", "By cheque"]);
    await page.choose("Method", "bank");
    page.fill(control("Holder"), "Ada");
    page.fill(control("Iban"), "GB1");
    await page.choose("Method", "post");
    await page.press("Add line");
    page.fill(control("Line 1"), "Bath");
    expect(outline()).toEqual(["Method: select-one", "Holder: text", "Line 1: text"]);
    await expectNoAxeViolations();
    await page.choose("Method", "bank");
    expect(control("Iban")).toHaveValue("GB1");
    await page.choose("Method", "post");
    expect(await page.save()).toEqual({
      payment: { method: "post", holder: "Ada", lines: ["Bath"] },
    });
  });

  test("a union may be the whole form, or a row", async () => {
    const schema = z.object({ payments: z.array(payment) }).and(rule);
    const bank = { method: "bank", holder: "Ada", iban: "1" };
    const page = start(schema, { defaultValues: { payments: [bank], kind: "is", word: "w" } });
    await page.press("Add payment");
    await page.choose("Method", "post", 1);
    page.fill(control("Holder", 1), "Bo");
    await page.press("Move payment 2 up");
    expect(await page.save()).toEqual({
      payments: [{ method: "post", holder: "Bo", lines: [] }, bank],
      kind: "is",
      word: "w",
    });
  });

  test("a tree ends where its values do, and grows", async () => {
    const page = start(category, {
      defaultValues: { name: "a", children: [{ name: "b" }] },
      fields: { name: { label: "Heading" } },
    });
    await page.press("Add child to child 1");
    page.fill(control("Heading", 2), "c");
    expect(await page.save()).toEqual({
      name: "a",
      children: [{ name: "b", children: [{ name: "c", children: [] }] }],
    });
  });

  test("an object that may hold itself grows by a level at a time", async () => {
    const page = start(step, { defaultValues: { title: "a", next: { title: "b" } } });
    expect(await page.save()).toEqual({ title: "a", next: { title: "b" } });
    await (way === "with scripts" ? tap("Add next") : screen.getByText("Add next").click());
    expect(control("Title", 2)).toBeVisible();
    page.fill(control("Title", 2), "c");
    expect(await page.save()).toEqual({ title: "a", next: { title: "b", next: { title: "c" } } });
  });

  test("a union that holds itself ends at the choice that is not made", async () => {
    const page = start(rule);
    await page.choose("Kind", "not");
    await page.choose("Kind", "is", 1);
    page.fill(control("Word"), "w");
    expect(await page.save()).toEqual({ kind: "not", inner: { kind: "is", word: "w" } });
  });
});

test("without scripts, Enter saves and does not press the branch's button", async () => {
  const page = open["without scripts"](rule, { defaultValues: { kind: "is", word: "w" } });
  expect(await page.enter(control("Word"))).toMatchObject({ status: "success" });
});

test("the errors of a branch go with it", async () => {
  const page = open["with scripts"](payment, { defaultValues: { method: "bank", holder: "Ada" } });
  await tap("Submit");
  await expect.poll(() => said(control("Iban"))).toBe("Required");
  page.fill(control("Method"), "post");
  await expect.poll(() => screen.queryAllByText("Required")).toEqual([]);
});

test("a level is added and removed with focus kept, and its defaults are not saved", async () => {
  const sized = z.object({
    size: z.number().default(1),
    get next() {
      return sized.optional();
    },
  });
  const page = open["with scripts"](sized);
  expect(await page.save()).toEqual({ size: 1 });
  await tap("Add next");
  expect(control("Size", 1)).toHaveFocus();
  await pause();
  expect(await page.save()).toEqual({ size: 1, next: { size: 1 } });
  page.fill(control("Size", 1), "2");
  await tap("Remove next");
  expect(button("Add next")).toHaveFocus();
  expect(await page.save()).toEqual({ size: 1 });
});

test("a branch that was chosen before scripts loaded is drawn when they do", async () => {
  const onSubmit = vi.fn();
  const defaultValues = { method: "bank", holder: "Ada", iban: "GB1", lines: ["Bath"] };
  const { hydrate } = serve(auto(payment, { defaultValues, onSubmit }));
  control("Method").value = "post";
  await hydrate();
  expect(outline()).toEqual(["Method: select-one", "Holder: text", "Line 1: text"]);
  expect(screen.queryByText(/Show the fields/)).toBeNull();
  await tap("Submit");
  await expect
    .poll(() => onSubmit.mock.lastCall?.[0])
    .toEqual({ method: "post", holder: "Ada", lines: ["Bath"] });
});

test("a reset takes away a level that was added", async () => {
  open["with scripts"](step, { children: <button type="reset">Reset</button> });
  await tap("Add next");
  await tap("Reset");
  expect(outline()).toEqual(["Title: text"]);
});

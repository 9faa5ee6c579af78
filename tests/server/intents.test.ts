import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { serializeIntent } from "../../src/server";
import { post } from "./post";

const row = z.object({ name: z.string(), qty: z.number().default(1), tags: z.array(z.string()) });
const schema = z.object({ title: z.string(), rows: z.array(row).min(1).max(3) });
const [a, b] = [{ name: "a" }, { name: "b" }];
const TWO = "rows.0.name=a&rows.1.name=b";
const blank = { name: "", qty: "1", tags: [] };

function press(intent, query = TWO, form = schema) {
  const text = typeof intent === "string" ? intent : serializeIntent(intent);
  return post(form, [...new URLSearchParams(query), ["__intent", text]]);
}

test("the app's own intent picks the schema and stays out of the value", async () => {
  const schemas = { draft: z.looseObject({}), remove: z.object({ id: z.number() }) };
  const pick = (intent) => schemas[intent];
  expect(await press("draft", "a=1", pick)).toMatchObject({ status: "success", intent: "draft" });
  expect((await press("draft", "a=1", pick)).value).toEqual({ a: "1" });
  expect(await press("remove", "", pick)).toMatchObject({ reason: "invalid", intent: "remove" });
  expect(await press("constructor", "", pick)).toMatchObject({ reason: "malformed" });
});

describe("a list edit", () => {
  test.each([
    [{ type: "insert" }, [a, b, blank]],
    [{ type: "insert", index: 0, value: { qty: 5, nope: 1 } }, [{ ...blank, qty: "5" }, a, b]],
    [{ type: "remove", index: 0 }, [b]],
    [{ type: "move", from: 1, to: 0 }, [b, a]],
    [{ type: "replace", index: 1, value: { name: "c" } }, [a, { ...blank, name: "c" }]],
  ])("%j is idle, with the edited rows and no errors", async (edit, rows) => {
    const submission = await press({ name: "rows", ...edit });
    expect(submission).toMatchObject({ status: "idle", intent: `formstead:${edit.type}` });
    expect(submission.value).toBeUndefined();
    expect(submission.reply()).toEqual({
      status: "idle",
      values: { rows },
      formErrors: [],
      fieldErrors: {},
    });
    expect(submission.reply().values).toEqual({ rows });
  });

  test("respects the list's minimum and maximum", async () => {
    const full = await press({ type: "insert", name: "rows" }, `${TWO}&rows.2.name=c`);
    expect(full.reply().values.rows).toHaveLength(3);
    const last = await press({ type: "remove", name: "rows", index: 0 }, "rows.0.name=a");
    expect(last.reply().values.rows).toEqual([a]);
  });

  test("reaches a nested list, even in a row that posted nothing", async () => {
    const { reply } = await press({ type: "insert", name: "rows[1].tags" }, "rows.0.name=a");
    expect(reply().values.rows).toEqual([a, { tags: [""] }]);
    const lone = await press({ type: "insert", name: "rows.0.tags" }, "rows.0.tags=x");
    expect(lone.reply().values.rows).toEqual([{ tags: ["x", ""] }]);
  });

  test("keeps rows of unticked boxes, files and secrets", async () => {
    const lists = z.object({
      boxes: z.array(z.object({ done: z.boolean() })),
      files: z.array(z.file()),
      scans: z.array(z.object({ file: z.file() })),
      passwords: z.array(z.string()),
    });
    const insert = async (name, entries) =>
      (
        await post(lists, [...entries, ["__intent", serializeIntent({ type: "insert", name })]])
      ).reply().values[name];
    const none = new File([], "");
    expect(await insert("boxes", [["__rows.boxes", "2"]])).toEqual([{}, {}, { done: "off" }]);
    expect(await insert("files", [["files.0", none]])).toEqual(["", ""]);
    expect(await insert("scans", [["scans.0.file", none]])).toEqual([{}, {}]);
    expect(await insert("passwords", [["passwords.0", "hunter2"]])).toEqual(["", ""]);
  });

  test("moves a number with the locale that it was read in", async () => {
    const query = "rows.0.qty=1&rows.1.qty=7,25&__locale.rows[1].qty=de-DE";
    expect((await press({ type: "remove", name: "rows", index: 0 }, query)).reply()).toMatchObject({
      values: { rows: [{ qty: "7,25" }] },
      numbers: { "rows.0.qty": 7.25 },
    });
  });

  test("runs none of the schema's rules", async () => {
    const rule = vi.fn();
    await press({ type: "insert", name: "rows" }, TWO, schema.refine(rule, { when: () => true }));
    expect(rule).not.toHaveBeenCalled();
  });
});

test("validate reports on one field or all, and is never a success", async () => {
  const errorsOf = async (name) =>
    (await press({ type: "validate", name }, "rows.0.name=")).reply();
  expect(Object.keys((await errorsOf()).fieldErrors)).toEqual(["title", "rows.0.name"]);
  expect(await errorsOf("rows[0]")).toMatchObject({ status: "idle" });
  expect((await errorsOf("rows[0]")).fieldErrors).toEqual({ "rows.0.name": ["Required"] });
  expect((await press({ type: "validate" }, `title=t&${TWO}`)).status).toBe("idle");
});

test("reset is idle and sends no values", async () => {
  expect((await press({ type: "reset" })).reply()).toEqual({
    status: "idle",
    reset: true,
    values: {},
    formErrors: [],
    fieldErrors: {},
  });
});

test.each([
  ...["", "{", "null", "[]", '{"type":"drop"}'].map((json) => `formstead:${json}`),
  ...[-1, 0.5, "0", undefined].map((index) => ({ type: "remove", name: "rows", index })),
  ...["title", "nope", "", "__proto__", "constructor.prototype", 7].map((name) => ({
    type: "insert",
    name,
  })),
  { type: "replace", name: "rows", index: 0 },
])("%j is malformed, and what was typed is kept", async (intent) => {
  const submission = await press(intent);
  expect(submission).toMatchObject({ status: "error", reason: "malformed" });
  expect(submission.reply().values).toEqual({ rows: [a, b] });
});

test.each([
  { type: "remove", name: "rows", index: 2_000_000 },
  { type: "insert", name: "rows.2000000.tags" },
  { type: "insert", name: "rows", value: { tags: Array(10_001).fill(0) } },
  `formstead:{"type":"insert","name":"rows","value":${"[".repeat(9000)}${"]".repeat(9000)}}`,
])("an intent is held to the limits (%#)", async (intent) => {
  expect((await press(intent)).reason).toBe("limit");
});

import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { encode } from "../../src/server";
import { outcome } from "./post";

const required = (...names) => ({
  errors: Object.fromEntries(names.map((n) => [n, ["Required"]])),
});

describe("names", () => {
  const schema = z.object({
    rows: z.array(z.object({ qty: z.number() })),
    tags: z.array(z.string()),
  });

  test.each([
    "rows.0.qty=1&rows.1.qty=2&tags=a&tags=b",
    "rows[1].qty=2&rows[0][qty]=1&tags[]=a&tags[]=b",
    "rows.0.qty=9&rows[00].qty=1&rows[].qty=2&tags.0=a&tags[]=b",
    "rows.0.qty=1&rows.1.qty=2&tags=a&tags=b&csrf=x&$ACTION_1:0=x&a[=1&..=1&=1&junk[2000000]=x",
    "rows.0.qty=1&rows.1.qty=2&tags=a&tags=b&rows.length=9&rows.-1.qty=3&rows.0.qty.x=1&rows.7.nope=1",
  ])("%s", async (query) => {
    expect(await outcome(schema, query)).toEqual({
      rows: [{ qty: 1 }, { qty: 2 }],
      tags: ["a", "b"],
    });
  });

  test("rows are the same in whatever order their fields arrive", async () => {
    const row = z.object({ a: z.string(), b: z.string() });
    const form = z.object({ rows: z.array(row), grid: z.array(z.tuple([row, row])) });
    const rows = ["0", "1", "2"].map((text) => ({ a: `a${text}`, b: `b${text}` }));
    const values = { rows, grid: [rows.slice(1), rows.slice(0, 2)] };
    const entries = [...encode(values)];
    await fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray(entries, { minLength: entries.length }),
        async (shuffled) => {
          expect(await outcome(form, shuffled)).toEqual(values);
        },
      ),
      { seed: 3, numRuns: 200, examples: [[entries]] },
    );
  });

  test("a field of the form itself may have a dot in its name", async () => {
    const form = z.object({
      user: z.object({ a: z.string(), b: z.string().optional() }),
      "user.b": z.string(),
    });
    expect(await outcome(form, "user.a=1&user.b=2")).toEqual({ user: { a: "1" }, "user.b": "2" });
  });

  test("a skipped or blank row keeps its place", async () => {
    expect(await outcome(schema, "rows.1.qty=&rows.2.qty=1")).toEqual(
      required("rows.0.qty", "rows.1.qty"),
    );
  });

  test("a list's length can be stated, for rows that post nothing", async () => {
    const boxes = z.object({ rows: z.array(z.object({ done: z.boolean() })).optional() });
    expect(await outcome(boxes, "__rows.rows=2&rows.0.done=on")).toEqual({
      rows: [{ done: true }, { done: false }],
    });
    expect(await outcome(boxes, "__rows.rows=0")).toEqual({ rows: [] });
  });

  test("under a record, a numeric key stays a key", async () => {
    const stock = z.object({
      byId: z.record(z.string(), z.number()),
      map: z.map(z.number(), z.date()),
    });
    expect(await outcome(stock, "byId.2000000=1&byId[007]=2&byId[a.b]=3&map.4=1970-01-01")).toEqual(
      {
        byId: { 2000000: 1, "007": 2, "a.b": 3 },
        map: new Map([[4, new Date(0)]]),
      },
    );
  });

  test("a record with listed keys reads the ones that were not posted", async () => {
    const days = z.record(z.enum(["mon", "tue"]), z.boolean());
    expect(await outcome(days, "tue=on")).toEqual({ mon: false, tue: true });
  });

  test("a partial record leaves blanks out, and a bad key has its own message", async () => {
    expect(await outcome(z.partialRecord(z.enum(["x", "y"]), z.number()), "x=1&y=")).toStrictEqual({
      x: 1,
    });
    expect(await outcome(z.record(z.string().min(2, "Short key"), z.number()), "x=1")).toEqual({
      errors: { x: ["Short key"] },
    });
  });

  test("a list may be posted as one text, whose items count as entries", async () => {
    const tags = z.strictObject({ tags: z.array(z.string()).optional() });
    expect(await outcome(tags, '__list.tags=a, "b, c"')).toEqual({ tags: ["a", "b, c"] });
    expect(await outcome(tags, "__list.tags=")).toEqual({ tags: [] });
    expect(await outcome(tags, "__list.tags=a,b,c", { limits: { entries: 3 } })).toEqual({
      errors: { "": ["The form has more than 3 entries"] },
    });
  });

  test("strict and loose objects see unknown names, but not the framework's or ours", async () => {
    const ours = "a=1&$ACTION_ID_1=&_csrf=t&__intent=save&__leave_blank=&__locale.a=de&__rows.a=1";
    const shape = { a: z.number() };
    expect(await outcome(z.strictObject(shape), ours)).toEqual({ a: 1 });
    expect(await outcome(z.strictObject(shape), `${ours}&b=2`)).toEqual({
      errors: { "": ["Unexpected field: b"] },
    });
    expect(await outcome(z.looseObject(shape), `${ours}&b.c=2&d[=3`)).toEqual({
      a: 1,
      b: { c: "2" },
      "d[": "3",
    });
    expect(await outcome(z.object({}).catchall(z.number()), "b=2")).toEqual({ b: 2 });
    expect(await outcome(z.strictObject({ _csrf: z.string() }), "_csrf=t")).toEqual({ _csrf: "t" });
  });

  test("constructor is an ordinary field", async () => {
    const team = z.object({ constructor: z.string(), valueOf: z.string().optional() });
    expect({ ...(await outcome(team, "constructor=Ferrari")) }.constructor).toBe("Ferrari");
    expect(Object.entries((await outcome(team, "")).errors)).toEqual([
      ["constructor", ["Required"]],
    ]);
  });
});

describe("objects", () => {
  const address = z.object({ city: z.string(), zip: z.string(), isHome: z.boolean() });

  test("errors of a missing object land on its fields", async () => {
    expect(await outcome(z.object({ to: address }), "")).toEqual(required("to.city", "to.zip"));
  });

  test("an optional object is undefined until something in it is filled", async () => {
    const schema = z.object({ to: address.optional(), from: address.nullable() });
    expect(await outcome(schema, "to.city=&to.zip=&to.isHome=false&from.city=")).toEqual({
      from: null,
    });
    expect(await outcome(schema, "to.city=Oslo&to.zip=")).toEqual(required("to.zip"));
    expect(await outcome(schema, "to.isHome=on")).toEqual(required("to.city", "to.zip"));
  });

  test("a no that completes an optional object is kept", async () => {
    const schema = z.object({ health: z.object({ smokes: z.boolean() }).optional() });
    expect(await outcome(schema, "health.smokes=no")).toEqual({ health: { smokes: false } });
  });

  test("an optional field that was not posted has no key", async () => {
    expect(await outcome(z.object({ a: z.string().optional() }), "")).toStrictEqual({});
  });

  test("an unreadable value hides no other error", async () => {
    const schema = z.object({ n: z.number(), d: z.date(), s: z.string() });
    expect(Object.keys((await outcome(schema, "n=x&d=x")).errors)).toEqual(["n", "d", "s"]);
  });
});

describe("unions and intersections", () => {
  const card = z.object({ kind: z.literal("card"), digits: z.number() });
  const cash = z.object({ kind: z.literal(2), digits: z.string() });
  const schema = z.object({ pay: z.discriminatedUnion("kind", [card, cash]) });

  test("the chosen branch decides the types", async () => {
    expect(await outcome(schema, "pay.digits=07&pay.kind=card")).toEqual({
      pay: { kind: "card", digits: 7 },
    });
    expect(await outcome(schema, "pay.digits=07&pay.kind=2")).toEqual({
      pay: { kind: 2, digits: "07" },
    });
  });

  test("with no branch chosen, the error is on the field that chooses", async () => {
    expect(await outcome(schema, "")).toEqual(required("pay.kind"));
    expect(await outcome(schema, "pay.kind=gold")).toEqual({
      errors: { "pay.kind": ["Choose one of the options"] },
    });
  });

  test("a strict or loose branch does not see the fields of the others", async () => {
    const form = z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("a"), a: z.string() }),
      z.looseObject({ kind: z.literal("b"), b: z.string() }),
    ]);
    expect(await outcome(form, "kind=a&a=1&b=2")).toEqual({ kind: "a", a: "1" });
    expect(await outcome(form, "kind=b&a=1&b=2&c=3")).toEqual({ kind: "b", b: "2", c: "3" });
  });

  test("a checkbox can choose the branch", async () => {
    const gift = z.discriminatedUnion("wrap", [
      z.object({ wrap: z.literal(true), note: z.string() }),
      z.object({ wrap: z.literal(false) }),
    ]);
    expect(await outcome(gift, "")).toEqual({ wrap: false });
    expect(await outcome(gift, "wrap=on")).toEqual(required("note"));
  });

  test("a plain union reports its nearest branch, or its own message", async () => {
    expect(await outcome(z.union([cash, card]), "kind=card")).toEqual(required("digits"));
    expect(await outcome(z.union([cash, card], "Pick one"), "")).toEqual({
      errors: { "": ["Pick one"] },
    });
  });

  test("both sides of an intersection are read", async () => {
    const both = z
      .object({ at: z.object({ x: z.number() }) })
      .and(z.object({ at: z.object({ y: z.number() }) }))
      .and(schema);
    expect(await outcome(both, "at.x=1&at.y=2&pay.kind=card&pay.digits=3")).toEqual({
      at: { x: 1, y: 2 },
      pay: { kind: "card", digits: 3 },
    });
    expect(await outcome(both, "")).toEqual(required("at.x", "at.y", "pay.kind"));
  });

  test("a union inside one side is read as it is anywhere else", async () => {
    const either = z.union([
      z.object({ a: z.string() }),
      z.object({ b: z.string(), n: z.number() }),
    ]);
    const form = z.object({ either }).and(z.object({}));
    expect(await outcome(form, "either.b=")).toEqual(
      await outcome(z.object({ either }), "either.b="),
    );
  });

  test("sides that disagree are an error, not an exception", async () => {
    const odd = z.object({ a: z.string().trim() }).and(z.object({ a: z.string() }));
    expect(Object.keys((await outcome(odd, "a=+x")).errors)).toEqual([""]);
  });
});

describe("recursion", () => {
  const getter = z.object({
    size: z.coerce.number(),
    get children() {
      return z.array(getter);
    },
  });
  const lazy = z.lazy(() => z.object({ size: z.number(), children: z.array(lazy) }));
  const endless = () => z.object({ size: z.number(), children: z.array(z.lazy(endless)) });

  test.each(Object.entries({ getter, lazy }))("by %s", async (_, schema) => {
    expect(await outcome(schema, "size=1&children.0.size=2")).toEqual({
      size: 1,
      children: [{ size: 2, children: [] }],
    });
    expect(await outcome(schema, "size=1&children.0.size=")).toEqual(required("children.0.size"));
  });

  test("by a function that makes a new schema for each level", async () => {
    expect(await outcome(endless(), "size=1&children.0.size=")).toEqual(
      required("children.0.size"),
    );
  });

  test("a list that may hold itself does not wrap one value for ever", async () => {
    expect(await outcome(z.object({ a: z.json() }), "a.b.0=1&a.b.1.c=x")).toEqual({
      a: { b: ["1", { c: "x" }] },
    });
    const nested = z.lazy(() => z.union([z.array(nested), z.number()]));
    expect(await outcome(z.object({ a: nested }), "a=x")).toEqual({
      errors: { a: ["Enter a number"] },
    });
  });

  test("a missing value does not unfold a recursive union for ever", async () => {
    const sum = z.lazy(() => z.union([z.object({ left: sum, right: sum }), z.number()]));
    expect(await outcome(z.object({ sum }), "sum.left=1&sum.right=2")).toEqual({
      sum: { left: 1, right: 2 },
    });
    expect(await outcome(z.object({ sum }), "")).toHaveProperty("errors");
  });
});

describe("the app's schema", () => {
  test("has each of its functions called once, however busy it is", async () => {
    const [sync, async, pre] = [vi.fn(() => false), vi.fn(async () => false), vi.fn((v) => v)];
    const schema = z.object({
      a: z.union([z.date(), z.string().refine(sync)]),
      b: z.string().refine(async),
      c: z.preprocess(pre, z.number()),
    });
    for (let i = 0; i < 30; i++) await outcome(schema, "a=x&b=x&c=1");
    for (const fn of [sync, async, pre]) expect(fn).toHaveBeenCalledTimes(30);
  });

  test("is left as it was, and its defaults stay fresh", async () => {
    let next = 0;
    const schema = z.object({ n: z.coerce.number(), id: z.coerce.number().default(() => ++next) });
    const [first, second] = [await outcome(schema, "n=1"), await outcome(schema, "n=1")];
    expect(second.id).toBeGreaterThan(first.id);
    expect(schema.parse({ n: "", id: 1 })).toEqual({ n: 0, id: 1 });
  });

  test("may throw its own exceptions", async () => {
    const schema = z.object({}).refine(() => Promise.reject(new RangeError("Database is down")));
    await expect(outcome(schema, "")).rejects.toThrow("Database is down");
  });
});

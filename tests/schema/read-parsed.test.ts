import { expect, test, vi } from "vitest";
import { z } from "zod";
import { readParsed } from "../../src/schema/read-parsed";

const row = z.object({ qty: z.int().min(1), code: z.string().transform((text) => text.length) });
const schema = z
  .object({
    rows: z.array(row).max(2),
    size: z.number().default(8),
    hosts: z.record(z.string(), z.number()),
    pay: z.discriminatedUnion("by", [
      z.object({ by: z.literal(1) }),
      z.object({ by: z.literal(2), ref: z.date() }),
    ]),
  })
  .refine(() => false);
const values = {
  rows: [
    { qty: "12", code: "abc" },
    { qty: "12x", code: "" },
    { qty: 0, code: "a" },
  ],
  size: "",
  hosts: { "a.b": "7" },
  pay: { by: "2", ref: "1970-01-01" },
};

test.each([
  ["rows.0.qty", 12],
  ["rows[0]", { qty: 12, code: 3 }],
  ["rows.1.qty", undefined],
  ["rows.2.qty", undefined],
  ["rows", undefined],
  ["size", 8],
  ["hosts[a.b]", 7],
  ["pay.by", 2],
  ["pay.ref", new Date(0)],
  ["nope", undefined],
  ["", undefined],
])("%j is %o at once, whatever the rules above it say", (name, expected) => {
  expect(readParsed(schema, values, name)).toEqual(expected);
});

test("reads text by the form's options", () => {
  expect(readParsed(schema, values, "rows.1.qty", { numberReaders: () => parseInt })).toBe(12);
});

test("is a promise only where a function is async, which it then calls once", async () => {
  const isFree = vi.fn(async (name) => name !== "taken");
  const form = z.object({ user: z.object({ name: z.string().refine(isFree), age: z.number() }) });
  const state = (name) => ({ user: { name, age: "7" } });
  expect(readParsed(form, state("a"), "user.age")).toBe(7);
  await expect(readParsed(form, state("a"), "user")).resolves.toEqual({ name: "a", age: 7 });
  isFree.mockClear();
  await expect(readParsed(form, state("taken"), "user")).resolves.toBeUndefined();
  expect(isFree).toHaveBeenCalledTimes(1);
});

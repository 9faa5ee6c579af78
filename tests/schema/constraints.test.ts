import { expect, test } from "vitest";
import { z } from "zod";
import { constraintsFor } from "../../src/server";

const required = true;

test.each([
  [z.string(), { required }],
  [z.string().min(2).min(3).max(10).optional(), { minLength: 3, maxLength: 20 }],
  [z.email().max(254), { required, maxLength: 254 }],
  [z.string().min(2).trim(), { required, minLength: 2 }],
  [z.string().trim().max(3), { required }],
  [z.string().regex(/^[a-z-]+$/), { required, pattern: "^[a-z\\-]+$" }],
  [z.string().regex(/\d/), { required, pattern: "[\\s\\S]*(?:\\d)[\\s\\S]*" }],
  [z.string().regex(/^a$/i), { required }],
  [z.string().min(2).catch("x"), {}],
  [z.preprocess(String, z.string().min(2)), {}],
  [z.number().default(1), { step: "any" }],
  [z.int().gt(0).lt(10), { required, min: 1, max: 9, step: 1 }],
  [z.number().min(1).multipleOf(5), { required, min: 5, step: 5 }],
  [z.date().min(new Date("2026-03-10T09:00Z")).nullable(), { min: "2026-03-10" }],
  [z.boolean(), {}],
  [z.literal(true), { required }],
  [z.array(z.enum(["a"])), { multiple: true }],
  [
    z.array(z.file().mime(["image/png", "image/gif"])).min(1),
    { required, multiple: true, accept: "image/png,image/gif" },
  ],
  [z.union([z.string().min(5), z.number()]), { required }],
])("%#: gives the constraints that the schema implies", (a, expected) => {
  expect(constraintsFor(z.object({ a }), "a")).toEqual(expected);
});

test("follows a path, and requires nothing that a person may leave behind", () => {
  const row = z.object({ a: z.string().min(2) });
  const schema = z.object({
    rows: z.array(row).optional(),
    maybe: row.optional(),
    pay: z.discriminatedUnion("kind", [
      row.extend({ kind: z.literal("x") }),
      z.object({ kind: z.literal("y"), a: z.string() }),
    ]),
  });
  expect(constraintsFor(schema, "rows[3].a")).toEqual({ required, minLength: 2 });
  expect(constraintsFor(schema, "maybe.a")).toEqual({ minLength: 2 });
  expect(constraintsFor(schema, "pay.kind")).toEqual({ required });
  expect(constraintsFor(schema, "pay.a")).toEqual({});
  expect(constraintsFor(schema, "pay.a", { pay: { kind: "x" } })).toEqual({ minLength: 2 });
  expect(constraintsFor(schema, "nope")).toEqual({});
});

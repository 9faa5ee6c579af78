import { describe, expect, test } from "vitest";
import { z } from "zod";
import { blankRow, blankValues } from "../../src/schema/blank";
import { formatDate, readDate } from "../../src/schema/dates";
import { planAt } from "../../src/schema/find";
import { metaOf, planOf } from "../../src/schema/plan";
import { isRequired, rulesOf } from "../../src/schema/rules";
import { isSecret } from "../../src/schema/secrets";

const pay = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("card"), ref: z.number(), cvc: z.string() }),
  z.object({ kind: z.literal("cash"), ref: z.string() }),
]);
const tree = z.object({
  name: z.string(),
  get next() {
    return tree.optional();
  },
  get children() {
    return z.array(tree);
  },
});

describe("plans", () => {
  const schema = z.object({
    pay,
    tree,
    email: z
      .email()
      .describe("Work")
      .meta({ title: "Inner" })
      .or(z.literal(""))
      .meta({ title: "Email" }),
    photos: z.array(z.file().max(100).mime("image/png")).min(1).max(3),
  });

  test("are worked out once", () => expect(planOf(schema)).toBe(planOf(schema)));

  test("are found by name, in the chosen branch", () => {
    expect(planAt(schema, "pay.ref", { pay: { kind: "cash" } }).kind).toBe("string");
    expect(planAt(schema, "pay.ref", { pay: { kind: "card" } }).kind).toBe("number");
    expect(planAt(schema, "pay.kind").options).toEqual(["card", "cash"]);
    expect(planAt(schema, "tree.children[3].next.name").kind).toBe("string");
    for (const name of ["nope", "constructor", "photos.length", "email.x"]) {
      expect(planAt(schema, name)).toBeUndefined();
    }
  });

  test("give rules, metadata, secrecy and whether an answer is needed", () => {
    const [email, photos, photo] = ["email", "photos", "photos.0"].map((name) =>
      planAt(schema, name),
    );
    expect([rulesOf(email).format, isRequired(email)]).toEqual(["email", false]);
    expect(metaOf(email)).toEqual({ title: "Email", description: "Work" });
    expect([rulesOf(photos), isRequired(photos)]).toMatchObject([{ min: 1, max: 3 }, true]);
    expect(rulesOf(photo)).toMatchObject({ max: 100, mime: ["image/png"] });
    expect([isSecret(schema, "pay.cvc"), isSecret(schema, "pay.ref")]).toEqual([true, false]);
  });
});

describe("blank values", () => {
  test("cover every field", () => {
    const schema = z.object({
      text: z.string().optional(),
      count: z.number().default(8),
      when: z.date().nullable(),
      ok: z.boolean(),
      tags: z.array(z.string()),
      range: z.tuple([z.number(), z.number()]),
      photo: z.file(),
      both: z.object({ a: z.string() }).and(z.object({ b: z.boolean() })),
      pay,
    });
    expect(blankValues(schema)).toStrictEqual({
      ...{ text: "", count: 8, when: "", ok: false, tags: [], range: ["", ""], photo: null },
      both: { a: "", b: false },
      pay: { kind: "" },
    });
  });

  test("complete partial defaults, in rows and in the chosen branch", () => {
    const schema = z.object({
      rows: z.array(pay),
      note: z.string().nullable(),
      ok: z.boolean().nullable(),
    });
    const defaults = { id: 7, rows: [{ kind: "card", ref: 0 }], note: null, ok: null };
    expect(blankValues(schema, defaults)).toEqual({
      ...defaults,
      rows: [{ kind: "card", ref: 0, cvc: "" }],
      note: "",
    });
    expect(blankRow(schema, "rows", {}, { kind: "cash" })).toEqual({ kind: "cash", ref: "" });
  });

  test("take a class's fields, accessors too", () => {
    class Payment {
      ref = 7;
      get kind() {
        return "card";
      }
    }
    expect(blankValues(z.object({ pay }), { pay: new Payment() })).toStrictEqual({
      pay: { kind: "card", ref: 7, cvc: "" },
    });
  });

  test("end, for a schema that contains itself", () => {
    const leaf = { name: "", children: [] };
    expect(blankValues(tree)).toEqual(leaf);
    expect(blankRow(tree, "children")).toEqual(leaf);
    expect(blankValues(tree, { children: [{ children: [{}] }] })).toMatchObject({
      children: [{ name: "", children: [leaf] }],
    });
  });
});

test.each(["Asia/Tokyo", "America/Los_Angeles"])(
  "a day and a time are shown as picked in %s",
  (zone) => {
    expect(formatDate(readDate("2026-03-10", zone), "date", zone)).toBe("2026-03-10");
    expect(formatDate(readDate("2026-03-10T00:30", zone), "datetime-local", zone)).toBe(
      "2026-03-10T00:30",
    );
  },
);

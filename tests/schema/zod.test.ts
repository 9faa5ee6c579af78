import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { planOf } from "../../src/schema/plan";
import { runnableOf } from "../../src/schema/runnable";
import {
  classOf,
  definitionOf,
  innerOf,
  isExactOptional,
  isPartialRecord,
} from "../../src/schema/zod";
import { assertZod4 } from "../../src/schema/zod-version";
import { constraintsFor, parseForm } from "../../src/server";
import { post } from "../server/post";

describe("a schema that is not Zod 4's", () => {
  test.each([
    ["zod 3", z3.object({ a: z3.string() })],
    ["valibot", v.object({ a: v.string() })],
    ["zod 4.2", { _zod: { version: { major: 4, minor: 2 } } }],
  ])("from %s is an error that names it, wherever it is given", async (name, schema) => {
    const error = new RegExp(
      `needs a schema from Zod 4 \\(zod 4.3 or later\\), but got one from ${name}\\. .*useForm`,
    );
    expect(() => assertZod4(schema)).toThrow(error);
    expect(() => constraintsFor(schema, "a")).toThrow(error);
    await expect(
      parseForm(new Request("http://localhost/", { method: "POST" }), { schema }),
    ).rejects.toThrow(error);
    await expect(post(() => schema, "__intent=save")).rejects.toThrow(error);
  });

  test("a look-up that finds no schema for the client's intent is still only malformed", async () => {
    expect((await post((intent) => ({})[intent], "__intent=constructor")).reason).toBe("malformed");
  });
});

// Each of these says what has to change if a release of Zod fails it.
describe.each([
  ["zod", z],
  ["zod/mini", mini],
])("what we assume of %s, which it does not promise", (_, zod) => {
  test("classOf: z.instanceof keeps its class in _zod.bag, and a copy its _zod.parent", () => {
    expect(classOf(zod.instanceof(File))).toBe(File);
    expect(classOf(zod.instanceof(File).check(zod.refine(Boolean)))).toBe(File);
  });

  test("isExactOptional: the class of an optional decides whether it takes undefined", () => {
    expect(
      [zod.optional, zod.exactOptional].map((wrap) => isExactOptional(wrap(zod.any()))),
    ).toEqual([false, true]);
  });

  test("isPartialRecord: it is marked partial, or its keys have no _zod.values", () => {
    const records = [zod.record, zod.partialRecord].map((make) => make(zod.enum(["a"]), zod.any()));
    expect(records.map((record) => isPartialRecord(definitionOf(record)))).toEqual([false, true]);
  });

  test("innerOf: a lazy schema keeps what its getter made", () => {
    const lazy = zod.lazy(() => zod.string());
    expect(planOf(lazy).kind).toBe("string");
    expect(innerOf(lazy)).toBe(planOf(lazy).core);
  });

  test("withChanges: what is cached on a definition has a name that starts with _", () => {
    const lazy = zod.lazy(() => zod.object({ a: zod.coerce.number() }));
    expect(lazy.safeParse({ a: "" }).success).toBe(true);
    expect(zod.safeParse(runnableOf(lazy).schema, { a: "" }).success).toBe(false);
  });

  test("createPlan: z.stringbool is a codec from a string to a boolean", () => {
    expect(planOf(zod.stringbool({ truthy: ["ja"] })).spell(true)).toBe("ja");
  });

  test("judge: sides that disagree throw an error that starts with these words", () => {
    const both = zod.intersection(zod.string().check(zod.trim()), zod.string());
    expect(() => both.safeParse(" a")).toThrow(/^Unmergable intersection/);
  });
});

test("a TypeScript enum offers its numbers, not the names that they map back to", () => {
  expect(planOf(z.enum({ Low: 1, 1: "Low", Name: "name" })).options).toEqual([1, "name"]);
});

test("a busy schema moves to Zod's compiler, in the versions that have one", async () => {
  const schema = z.object({ a: z.number() });
  for (let use = 0; use < 25; use++) await post(schema, "a=1");
  expect(runnableOf(schema).schema !== schema).toBe("compile" in z);
});

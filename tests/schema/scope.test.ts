import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { validateScope } from "../../src/schema/scope";
import { validateValues } from "../../src/schema/validate";
import { isGroup, isWithin, own, toName } from "../../src/schema/values";
import { anyForms, runs } from "./arbitraries";

function pathsIn(value, path = []) {
  const members = isGroup(value) || Array.isArray(value) ? Object.entries(value) : [];
  const below = members.flatMap(([key, member]) => pathsIn(member, [...path, key]));
  return path.length ? [path, ...below] : below;
}

function withValue(parent, [key, ...rest], value) {
  if (key === undefined) return value;
  const copy = Array.isArray(parent) ? [...parent] : { ...parent };
  return Object.assign(copy, { [key]: withValue(parent[key], rest, value) });
}

const sorted = (issues) => issues.map((issue) => JSON.stringify(issue)).sort();

async function issuesOf(schema, values, keep) {
  const verdict = await validateValues(schema, values);
  return sorted(verdict.success ? [] : verdict.issues.filter(({ name }) => keep(name)));
}

test("a scope has the issues of a full parse, and a change leaves the rest alone", async () => {
  let narrowed = 0;
  await fc.assert(
    fc.asyncProperty(anyForms, fc.nat(), async ({ schema, values, other }, pick) => {
      const paths = pathsIn(values);
      fc.pre(paths.length > 0);
      const path = paths[pick % paths.length];
      const changed = withValue(values, path, path.reduce(own, other));
      const { scope, issues } = await validateScope(schema, changed, toName(path));
      const outside = (name) => !isWithin(name, scope);
      if (scope.includes(".")) narrowed++;

      expect(sorted(issues)).toEqual(await issuesOf(schema, changed, (name) => !outside(name)));
      expect(await issuesOf(schema, changed, outside)).toEqual(
        await issuesOf(schema, values, outside),
      );
    }),
    runs(1000),
  );
  expect(narrowed).toBeGreaterThan(50);
});

const row = z.object({ qty: z.number() });
const schema = z.object({
  rows: z.array(row),
  capped: z.array(row).max(3),
  pair: z.object({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b),
  maybe: row.optional(),
  pay: z.discriminatedUnion("kind", [row.extend({ kind: z.literal("card") })]),
});
const values = { rows: [{}], capped: [{}], pair: {}, maybe: {}, pay: { kind: "card" } };

test.each([
  ["rows.0.qty", "rows.0.qty"],
  ["rows[0].qty", "rows.0.qty"],
  ["rows.5.qty", "rows"],
  ["capped.0.qty", "capped"],
  ["pair.a", "pair"],
  ["maybe.qty", "maybe"],
  ["pay.qty", "pay.qty"],
  ["pay.kind", "pay"],
  ["unknown", ""],
])("%s is checked as %j", async (name, scope) => {
  expect((await validateScope(schema, values, name)).scope).toBe(scope);
});

test("reads no other field, runs no other rule, and is not async because another is", () => {
  const remote = vi.fn(async () => true);
  const read = vi.fn();
  const form = z.object({ name: z.string(), handle: z.string().refine(remote) });
  const state = Object.defineProperty({ name: "" }, "handle", { get: read, enumerable: true });
  expect(validateScope(form, state, "name")).toEqual({
    scope: "name",
    issues: [{ name: "name", message: "Required", code: "invalid_type" }],
  });
  expect(remote).not.toHaveBeenCalled();
  expect(read).not.toHaveBeenCalled();
});

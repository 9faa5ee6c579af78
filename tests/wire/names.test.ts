import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { planAt } from "../../src/schema/find";
import { validateScope } from "../../src/schema/scope";
import { isWithin, splitName, toName } from "../../src/schema/values";
import { serializeIntent } from "../../src/wire/intents";
import { restoreValues } from "../../src/wire/restore";
import { parseName } from "../../src/wire/parse-name";
import { post } from "../server/post";

test.each([
  ["a", ["a"]],
  ["rows[0].qty", ["rows", "0", "qty"]],
  ["rows.0[qty]", ["rows", "0", "qty"]],
  ["tags[]", ["tags", ""]],
  ["hosts[a.b]", ["hosts", "a.b"]],
  ["名前.姓", ["名前", "姓"]],
  ...["", ".", "a.", ".a", "a..b", "a[0", "a[0]b"].map((name) => [name, []]),
])("%j has the keys %j", (name, keys) => {
  expect(parseName(name, 10)).toEqual(keys);
});

test("reads no further than it is asked to", () => {
  expect(parseName(`${"a.".repeat(1e6)}.[`, 3)).toEqual(["a", "a", "a"]);
});

test("a key with a dot has one spelling, and dots alone in a reply", async () => {
  const host = z.object({
    port: z.number(),
    load: z.number(),
    tags: z.array(z.string()),
    note: z.string(),
  });
  const schema = z.object({ hosts: z.record(z.string(), host) });
  const name = "hosts[example.com].port";
  expect(splitName(name)).toEqual(parseName(name, 9));
  expect(toName(splitName("hosts[example.com][port]"))).toBe(name);
  expect([
    isWithin(name, "hosts"),
    isWithin(name, "hosts[example.com]"),
    isWithin(name, "host"),
  ]).toEqual([true, true, false]);
  expect(planAt(schema, name).kind).toBe("number");
  const state = { hosts: { "example.com": { port: "", load: 1, note: "n" } } };
  expect(validateScope(schema, state, name).issues).toMatchObject([{ name }]);

  const query = `${name}=&hosts[example.com].load=1,5&__locale.hosts[example.com].load=de&hosts[example.com].note=n`;
  const result = (await post(schema, query)).reply({ hideFields: ["hosts[example.com].note"] });
  expect(result).toMatchObject({
    fieldErrors: { "hosts.example.com.port": ["Required"] },
    numbers: { "hosts.example.com.load": 1.5 },
    hidden: ["hosts.example.com.note"],
  });
  expect(result.values).toEqual({ hosts: { "example.com": { port: "", load: "1,5" } } });
  expect(restoreValues(schema, result, { current: state }).hosts).toEqual({
    "example.com": { port: "", load: 1.5, tags: [], note: "n" },
  });

  const insert = serializeIntent({ type: "insert", name: "hosts[example.com].tags", value: "x" });
  expect((await post(schema, [["__intent", insert]])).reply().values).toEqual({
    hosts: { "example.com": { tags: ["x"] } },
  });
});

const group = z.object({ a: z.string().optional(), rows: z.array(z.any()) });
const schemas = [
  group,
  z.looseObject({ a: group, rows: z.array(group) }),
  z.strictObject({ a: z.union([z.string(), z.array(z.number()), group]) }),
  z.record(z.string(), z.record(z.string(), z.array(z.tuple([z.date()])))),
  z
    .object({ a: z.preprocess((value) => value, z.map(z.string(), group)) })
    .and(z.looseObject({ rows: z.any() })),
];
const key = fc.constantFrom(
  ...["a", "a", "rows", "rows", "0", "1", "01", "-1", "1e3", "4294967295", "", "length", "trim"],
  ...["__proto__", "constructor", "prototype", "toString", "then", "__rows", "__locale"],
);
const name = fc.oneof(
  fc
    .tuple(
      key,
      fc.array(
        fc.oneof(
          key.map((k) => `.${k}`),
          key.map((k) => `[${k}]`),
        ),
        { maxLength: 4 },
      ),
    )
    .map(([first, rest]) => first + rest.join("")),
  fc.string({ unit: fc.constantFrom("a", "0", ".", "[", "]", "\0", "😀") }),
);
const value = fc.constantFrom("", "x", "2", "de", new File([], ""), new File(["x"], "x"));
const intent = fc
  .record({
    type: fc.constantFrom("insert", "remove", "replace", "validate"),
    name,
    index: fc.nat(2),
    value: fc.jsonValue({ maxDepth: 2 }),
  })
  .map((edit) => [["__intent", serializeIntent(edit)]]);

const builtIns = [Object, Array, String, Function, File].flatMap((type) => [type, type.prototype]);
const snapshot = () =>
  [...builtIns, Object.prototype.toString, String.prototype.trim].map((target) =>
    Reflect.ownKeys(target),
  );

function sizeOf(value) {
  if (!value || typeof value !== "object") return 1;
  expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(value));
  return Object.values(value).reduce((sum, member) => sum + sizeOf(member), 1);
}

test("no name throws, reaches a prototype, or builds much more than was sent", async () => {
  const before = snapshot();
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...schemas),
      fc.array(fc.tuple(name, value), { maxLength: 8 }),
      fc.oneof(fc.constant([]), intent),
      async (schema, entries, pressed) => {
        const { reply } = await post(schema, [...entries, ...pressed]);
        expect(sizeOf(reply().values)).toBeLessThan(200);
      },
    ),
    { seed: 3, numRuns: Number(process.env.FORMSTEAD_RUNS ?? 2000) },
  );
  expect(snapshot()).toEqual(before);
});

test.each(["__proto__.x=1", "toString.x=1", "constructor.prototype.x=1", "a=text&a.trim.x=1"])(
  "%s leaves the built-ins untouched",
  async (query) => {
    for (const schema of schemas) (await post(schema, query)).reply();
    expect([{}.x, {}.toString.x, "".trim.x]).toEqual([undefined, undefined, undefined]);
  },
);

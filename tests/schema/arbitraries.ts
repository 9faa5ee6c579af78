import fc from "fast-check";
import { z } from "zod";

/** A generated schema, with values that it accepts unchanged and form states of every quality. */
interface Generated {
  label: string;
  schema: z.ZodType;
  valid: fc.Arbitrary<unknown>;
  state: fc.Arbitrary<unknown>;
}

const text = fc
  .oneof(fc.string({ minLength: 1, unit: "grapheme" }), fc.constantFrom("007", "true", " ", "a\nb"))
  .filter((value) => !value.includes("\r"));
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const day = fc.integer({ min: -9999, max: 40_000 }).map((days) => new Date(days * 86_400_000));
const file = fc.constantFrom(new File(["a"], "a.txt"), new File([], "empty.txt"));
const anyLeaf = fc.constantFrom<unknown>(
  ...[undefined, null, "", " ", "abc", "0", "12", "1,5", "0x10", "on", "no", "a\r\nb"],
  ...["2026-03-10", "2026-02-30", "0026-03-10", "2026-03-10T09:30", 0, 7.25, NaN, 5n, true, false],
  ...[new Date(NaN), new Date(0), new File([], ""), new File(["x"], "x.txt")],
);

function leaf(label: string, schema: z.ZodType, valid: fc.Arbitrary<unknown>): Generated {
  return { label, schema, valid, state: fc.oneof(valid, anyLeaf) };
}

const id = leaf("string", z.string(), text);
const leaves = [
  id,
  leaf("named", z.string().min(2, "Name it"), fc.constant("Ada")),
  leaf("email", z.email(), fc.constant("ada@example.com")),
  leaf("email|''", z.email().or(z.literal("")), fc.constantFrom("a@example.com", "")),
  leaf("number", z.number(), number),
  leaf("int", z.int().min(1).max(9), fc.integer({ min: 1, max: 9 })),
  leaf("coerce.number", z.coerce.number(), number),
  leaf("coerce.string", z.coerce.string(), text),
  leaf("bigint", z.bigint(), fc.bigInt()),
  leaf("boolean", z.boolean(), fc.boolean()),
  leaf("true", z.literal(true), fc.constant(true)),
  leaf(
    "date",
    z.date(),
    fc.oneof(day, fc.date({ noInvalidDate: true, min: new Date("1000-01-01") })),
  ),
  leaf("enum", z.enum(["a", "12"]), fc.constantFrom("a", "12")),
  leaf("numbers", z.literal([0, 12]), fc.constantFrom(0, 12)),
  leaf("file", z.file(), file),
  leaf("number|email", z.union([z.number(), z.email()]), fc.oneof(number, fc.constant("a@b.co"))),
  leaf(
    "preprocess",
    z.preprocess((value) => value, z.number()),
    number,
  ),
  leaf(
    "preprocess.null",
    z.preprocess((value) => (value === "" ? null : Number(value)), z.number().nullable()),
    number,
  ),
  leaf("preprocess.boolean", z.preprocess(Boolean, z.boolean()), fc.constant(true)),
  leaf(
    "preprocess.date",
    z.preprocess((value) => value, z.date()),
    day,
  ),
  leaf("pipe.email", z.string().trim().pipe(z.email()), fc.constant("ada@example.com")),
  leaf("pipe.date", z.string().pipe(z.coerce.date()), day),
  leaf("pipe.number", z.string().pipe(z.coerce.number()), number),
  leaf("stringbool", z.stringbool(), fc.boolean()),
  leaf("e164", z.e164(), fc.constant("+14155550100")),
  leaf(
    "preprocess|refined",
    z.union([
      z.preprocess((value) => value, z.int()),
      z.string().refine((value) => value !== "abc"),
    ]),
    fc.oneof(fc.nat(), fc.constant("word")),
  ),
];

const orNothing = (state: fc.Arbitrary<unknown>) =>
  fc.oneof(
    { weight: 6, arbitrary: state },
    { weight: 1, arbitrary: fc.constantFrom(undefined, null) },
  );

function mapFields<T>(fields: Record<string, Generated>, pick: (field: Generated) => T) {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, pick(field)]));
}

function object(
  fields: Record<string, Generated>,
  create: typeof z.strictObject | typeof z.object = z.object,
) {
  const plain = { noNullPrototype: true };
  return {
    label: `${create.name}${JSON.stringify(mapFields(fields, (field) => field.label)).replace(/["\\]/g, "")}`,
    schema: create(mapFields(fields, (field) => field.schema)),
    valid: fc.record(
      mapFields(fields, (field) => field.valid),
      plain,
    ),
    state: orNothing(
      fc.record(
        mapFields(fields, (field) => field.state),
        plain,
      ),
    ),
  };
}

function list(row: Generated, most?: number): Generated {
  return {
    label: `array(${row.label}, ${most})`,
    schema: most ? z.array(row.schema).max(most) : z.array(row.schema),
    valid: fc.array(row.valid, { maxLength: most ?? 3 }),
    state: orNothing(fc.array(row.state, { maxLength: 3 })),
  };
}

function tagged(a: Generated, b: Generated): Generated {
  const tag = (value: string) => leaf(value, z.literal(value), fc.constant(value));
  const [left, right] = [object({ kind: tag("l"), a }), object({ kind: tag("r"), a: b, b })];
  return either("tagged", z.discriminatedUnion("kind", [left.schema, right.schema]), left, right);
}

function either(name: string, schema: z.ZodType, left: Generated, right: Generated): Generated {
  return {
    label: `${name}(${left.label}, ${right.label})`,
    schema,
    valid: fc.oneof(left.valid, right.valid),
    state: fc.oneof(left.state, right.state),
  };
}

function union(a: Generated, b: Generated): Generated {
  const [left, right] = [object({ id, a }), object({ key: id, b })];
  return either("union", z.union([left.schema, right.schema]), left, right);
}

/** A union whose first branch accepts a form in which nothing was entered. */
function lenientUnion(a: Generated): Generated {
  const [left, right] = [object({ ids: list(id) }), object({ key: id, a })];
  // Where the union is optional, one with nothing entered is undefined.
  const valid = left.valid.filter(({ ids }) => (ids as unknown[]).length > 0);
  return either("lenient", z.union([left.schema, right.schema]), { ...left, valid }, right);
}

function intersection(a: Generated, b: Generated): Generated {
  const both = object({ id, a, b });
  const schema = object({ id, a }).schema.and(object({ b }).schema);
  return { ...both, label: `and(${both.label})`, schema };
}

// Zod 4.3 itself puts a tuple's asynchronous item at the last index, whatever it is given.
const [probed] = await z
  .tuple([z.string().refine(async () => true), z.string()])
  .parseAsync(["a", "b"]);
const misplacesAsyncItems = probed !== "a";

function tuple(second: Generated): Generated {
  if (misplacesAsyncItems && second.label.includes("async")) return second;
  return {
    label: `tuple(${second.label})`,
    schema: z.tuple([second.schema, id.schema]),
    valid: fc.tuple(second.valid, id.valid),
    state: orNothing(fc.tuple(second.state, id.state)),
  };
}

function record(member: Generated): Generated {
  const value = object({ id, member });
  const of = (values: fc.Arbitrary<unknown>, minKeys: number) =>
    fc.dictionary(fc.constantFrom("k", "7", "2000000", "constructor", "a.b"), values, {
      minKeys,
      maxKeys: 2,
      noNullPrototype: true,
    });
  return {
    label: `record(${value.label})`,
    schema: z.record(z.string(), value.schema),
    valid: of(value.valid, 1),
    state: orNothing(of(value.state, 0)),
  };
}

/** Fails for about a third of all values, and blames a child where there is one. */
function moodyCheck(value: unknown, context: z.RefinementCtx) {
  const json = JSON.stringify(value ?? null, (_, member) =>
    typeof member === "bigint" ? 0 : member,
  );
  const path = value && typeof value === "object" && "id" in value ? ["id"] : [];
  if (json.length % 3 === 0) context.addIssue({ code: "custom", message: "Moody", path });
}

const wrappers: Record<string, (schema: z.ZodType) => z.ZodType> = {
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  nullish: (schema) => schema.nullish(),
  lazy: (schema) => z.lazy(() => schema),
  transform: (schema) => schema.transform((value) => value),
  async: (schema) => schema.refine(async () => true),
};
const changingWrappers: typeof wrappers = {
  refine: (schema) => schema.superRefine(moodyCheck),
  default: (schema) => schema.default("fallback"),
  catch: (schema) => schema.catch("caught"),
  exact: (schema) => schema.exactOptional(),
};

function wrap(inner: Generated, name: string): Generated {
  const extras = { optional: [undefined], nullable: [null], nullish: [null, undefined] }[name];
  // Blank cannot stand for both null and "".
  let valid = extras ? inner.valid.filter((value) => value !== "") : inner.valid;
  // Where files are optional, no file is always undefined, and never null or an empty list.
  if (name === "nullish" && inner.label === "file") extras!.shift();
  if (/optional|nullish/.test(name) && inner.label.startsWith("array(file")) {
    valid = valid.filter((files) => (files as unknown[]).length > 0);
  }
  return {
    label: `${inner.label}.${name}`,
    schema: { ...wrappers, ...changingWrappers }[name]!(inner.schema),
    valid: extras ? fc.oneof(valid, fc.constantFrom(...extras)) : valid,
    state: inner.state,
  };
}

function generate(depth: number, names: string[]): fc.Arbitrary<Generated> {
  const child = depth ? generate(depth - 1, names) : undefined;
  const pair = child && fc.tuple(child, child);
  const bare = !pair
    ? fc.constantFrom(...leaves)
    : fc.oneof(
        fc.constantFrom(...leaves),
        pair.map(([a, b]) => object({ id, a, toString: b })),
        child.map((a) => object({ id, a }, z.strictObject)),
        fc.tuple(child, fc.constantFrom(undefined, 2)).map(([row, most]) => list(row, most)),
        pair.chain((both) => fc.constantFrom(tagged, union, intersection).map((f) => f(...both))),
        child.chain((a) => fc.constantFrom(tuple, record, lenientUnion).map((f) => f(a))),
      );
  return fc.oneof(
    bare,
    fc.tuple(bare, fc.constantFrom(...names)).map(([a, name]) => wrap(a, name)),
  );
}

function forms(names: string[], pick: "valid" | "state") {
  const field = generate(2, names);
  return fc
    .tuple(field, field)
    .map(([x, y]) => object({ x, y }))
    .chain((form) =>
      fc.tuple(form[pick], form[pick]).map(([values, other]) => ({
        schema: form.schema as z.ZodType,
        values: (values ?? {}) as Record<string, unknown>,
        other: (other ?? {}) as Record<string, unknown>,
        [fc.toStringMethod]: () => `${form.label}\n${fc.stringify(values)}\n${fc.stringify(other)}`,
      })),
    );
}

/** A schema with values that it accepts and returns unchanged. */
export const validForms = forms(Object.keys(wrappers), "valid");
/** A schema with two form states, mostly invalid. */
export const anyForms = forms(Object.keys({ ...wrappers, ...changingWrappers }), "state");

/** The default is quick; set FORMSTEAD_RUNS and FORMSTEAD_SEED for a longer search. */
export function runs(numRuns: number) {
  const { FORMSTEAD_RUNS, FORMSTEAD_SEED } = process.env;
  return { numRuns: Number(FORMSTEAD_RUNS ?? numRuns), seed: Number(FORMSTEAD_SEED ?? 3) };
}

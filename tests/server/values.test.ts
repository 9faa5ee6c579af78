import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { outcome, readField, refused } from "./post";

const ABSENT = undefined;
const REQUIRED = refused("Required");
const NOT_NUMBER = refused("Enter a number");
const NOT_DATE = refused("Enter a real date, like 2026-03-27");
const COMMA = refused("Use a point for decimals and no commas, like 1234.5");
const file = new File(["hello"], "a.txt", { type: "text/plain" });
const emptyFile = new File([], "empty.txt");
const placeholder = new File([], "", { type: "application/octet-stream" });
const utc = (iso) => new Date(`${iso}Z`);

const rules = {
  "blank and absent": [
    [z.string(), "", REQUIRED],
    [z.string(), ABSENT, REQUIRED],
    [z.string().optional(), "", undefined],
    [z.string().nullable(), "", null],
    [z.string().nullable(), ABSENT, null],
    [z.string().nullish(), "", null],
    [z.string().nullish(), ABSENT, undefined],
    [z.number().default(8), "", 8],
    [z.number().prefault(8), ABSENT, 8],
    [z.string().optional().nonoptional(), "", REQUIRED],
    [z.string().max(5).exactOptional(), ABSENT, undefined],
    [z.string().exactOptional(), "", REQUIRED],
    [z.string().nullable().exactOptional(), "", null],
    [z.email().or(z.literal("")), "", ""],
    [z.union([z.number(), z.null()]), "", null],
    [z.string().optional().refine(Boolean, "Say something"), ABSENT, refused("Say something")],
  ],
  string: [
    [z.string(), " 007 ", " 007 "],
    [z.string(), "true", "true"],
    [z.string().max(5), "a\r\nb\rc", "a\nb\nc"],
    [z.string(), ["first", "last"], "last"],
    [z.string(), file, refused("Enter a valid value")],
    [z.iso.date(), "2026-03-10", "2026-03-10"],
    [z.templateLiteral([z.number(), "px"]), "4px", "4px"],
  ],
  number: [
    ...Object.entries({ " 1.5 ": 1.5, "0": 0, "-0": 0, "+3": 3, ".5": 0.5, "5.": 5, "1e3": 1000 }),
    ...Object.entries({
      "１２．５": 12.5,
      "٣٫٥": 3.5,
      "۱۲": 12,
      "४२": 42,
      "๙": 9,
      "−4": -4,
      "\u200e7\u00a0": 7,
    }),
    ...["abc", "-", ".", "0x10", "0b1", "Infinity", "NaN", "1e999", "1 2", "1_0", "²", "12px"].map(
      (text) => [text, NOT_NUMBER],
    ),
    ...["1,5", "1,000", "1.234,5", "１，５"].map((text) => [text, COMMA]),
    [" ", REQUIRED],
  ].map((row) => [z.number(), ...row]),
  bigint: [
    [z.bigint(), " 9007199254740993 ", 9007199254740993n],
    [z.bigint(), "-１２", -12n],
    ...["1.5", "1e3", "0x10"].map((text) => [z.bigint(), text, refused("Enter a whole number")]),
  ],
  boolean: [
    ...["on", "TRUE", "1", "Yes"].map((text) => [z.boolean(), text, true]),
    ...["OFF", "false", "0", "no"].map((text) => [z.boolean(), text, false]),
    [z.boolean(), "maybe", refused("Choose yes or no")],
    [z.boolean(), ["false", "on"], true],
    [z.boolean(), ABSENT, false],
    [z.boolean().default(true), ABSENT, false],
    [z.boolean().optional(), ABSENT, undefined],
    [z.boolean().nullable(), ABSENT, null],
    [z.boolean(), "", REQUIRED],
    [z.literal(true), "on", true],
    [z.literal(true), ABSENT, REQUIRED],
    [z.stringbool(), "enabled", true],
  ],
  date: [
    ["2026-03-10", utc("2026-03-10T00:00")],
    ["2024-02-29", utc("2024-02-29T00:00")],
    ["0099-01-01", refused("Enter the year with four digits, like 2026")],
    ["2026-03-10T09:30", utc("2026-03-10T09:30")],
    ["2026-03-10 09:30:15.123456", utc("2026-03-10T09:30:15.123")],
    ["2026-03-10T09:30+05:30", utc("2026-03-10T04:00")],
    ...["2026-02-29", "2026-13-01", "03/04/2026", "March 4", "2026", "2026-3-4"].map((t) => [
      t,
      NOT_DATE,
    ]),
    ...["T24:00", "T09:60", "T09:30+25:00"].map((time) => [`2026-03-10${time}`, NOT_DATE]),
  ].map((row) => [z.date(), ...row]),
  "enum and literal": [
    [z.enum(["1", "2"]), "1", "1"],
    [z.enum({ Low: 1, High: 2 }), "2", 2],
    [z.literal([0, 5n]), "5", 5n],
    [z.union([z.literal(1), z.literal("all")]), "1", 1],
    [z.union([z.literal(1), z.literal("all")]), "x", refused("Choose one of the options")],
    [z.enum(["a"]), "b", refused("Choose one of the options")],
    [z.enum(["a"]), "", REQUIRED],
  ],
  file: [z.file(), z.instanceof(File), z.instanceof(File).refine(() => true)].flatMap((schema) => [
    [schema, file, file],
    [schema, emptyFile, emptyFile],
    [schema, placeholder, REQUIRED],
    [schema, new File([], "undefined", { type: placeholder.type }), REQUIRED],
    [schema, "a.txt", refused("Choose a file")],
    [schema.optional(), placeholder, undefined],
    [schema.nullish(), "", undefined],
    [z.array(schema), placeholder, []],
    [z.array(schema), [file, emptyFile], [file, emptyFile]],
  ]),
  list: [
    [z.array(z.number()), "1", [1]],
    [z.array(z.number()), ["1", "2"], [1, 2]],
    [z.array(z.number()), ABSENT, []],
    [z.array(z.number()), "", []],
    [z.array(z.number()).default([1]), ABSENT, []],
    [z.array(z.number()).optional(), ABSENT, undefined],
    [z.array(z.number()), ["1", "", "3"], { errors: { "a.1": ["Required"] } }],
    [z.set(z.number()), ["1", "1"], new Set([1])],
    [z.tuple([z.number(), z.boolean()]), "1", [1, false]],
    [z.tuple([z.number(), z.date().optional()]), "1", [1]],
    [z.tuple([z.string()], z.number()), ["1", "2"], ["1", 2]],
    [z.tuple([z.string()]), ["1", "2"], refused("Include at most 1 item")],
  ],
  "z.coerce": [
    [z.coerce.number(), "", REQUIRED],
    [z.coerce.number(), "0x10", NOT_NUMBER],
    [z.coerce.number().min(1).optional(), "2", 2],
    [z.coerce.string(), "", REQUIRED],
    [z.coerce.boolean(), "false", false],
    [z.coerce.boolean(), "maybe", refused("Choose yes or no")],
    [z.coerce.date(), "03/04/2026", NOT_DATE],
    [z.coerce.bigint(), "0x10", refused("Enter a whole number")],
  ],
  wrappers: [
    [z.number().catch(3), "abc", 3],
    [z.number().readonly().brand(), "3", 3],
    [z.number().transform(async (n) => n * 2), "3", 6],
    [z.string().pipe(z.coerce.number()), "3", 3],
    [z.unknown().pipe(z.number()), "3", 3],
    [z.lazy(() => z.number()), "3", 3],
    [z.preprocess((value) => value, z.number()), "3", 3],
    [z.preprocess((value) => value === "on", z.boolean()), "on", true],
    [z.preprocess(async (text) => text.split(","), z.array(z.number())), "1,2", [1, 2]],
    [z.preprocess((text) => JSON.parse(text), z.object({ n: z.number() })), '{"n":1}', { n: 1 }],
    [z.union([z.number().min(10), z.string()]), "5", "5"],
    [z.union([z.number().min(10), z.string()]), "50", 50],
    [z.union([z.number().min(10), z.date()]), "5", refused("Enter 10 or more")],
    [z.union([z.string(), z.array(z.string())]), ["1", "2"], ["1", "2"]],
    [z.union([z.array(z.string()), z.string()]), "1", "1"],
    [z.undefined(), "", undefined],
    [z.any(), "5", "5"],
    [mini.optional(mini.number().check(mini.gte(1))), "5", 5],
  ],
};

describe.each(Object.entries(rules))("%s", (_, rows) => {
  test.each(rows.map(([schema, ...rest]) => [...rest, schema]))(
    "%#: %j is read as %o",
    async (posted, expected, schema) => {
      expect(await readField(schema, posted)).toEqual(expected);
    },
  );
});

test.each([
  ["Asia/Tokyo", "2026-03-10", "2026-03-10T00:00"],
  ["America/Los_Angeles", "2026-03-10", "2026-03-10T00:00"],
  ["Asia/Tokyo", "2026-03-10T09:00", "2026-03-10T00:00"],
  ["Asia/Tokyo", "2026-03-10T09:00Z", "2026-03-10T09:00"],
  ["America/New_York", "2026-03-08T02:30", "2026-03-08T07:30"],
  ["America/New_York", "2026-03-08T03:30", "2026-03-08T07:30"],
  ["America/New_York", "2026-11-01T01:30", "2026-11-01T05:30"],
  ["Europe/London", "2026-10-25T01:30", "2026-10-25T00:30"],
])("in %s, %s is %s UTC", async (timeZone, text, expected) => {
  expect(await readField(z.date(), text, { timeZone })).toEqual(utc(expected));
});

test("the machine's zone plays no part", async () => {
  vi.stubEnv("TZ", "America/Los_Angeles");
  expect(new Date(2026, 2, 10).getTimezoneOffset()).toBe(420);
  expect(await readField(z.date(), "2026-03-10T09:00")).toEqual(utc("2026-03-10T09:00"));
  vi.unstubAllEnvs();
});

test("an unknown time zone is the programmer's mistake", async () => {
  await expect(readField(z.string(), "a", { timeZone: "Mars/Base" })).rejects.toThrow(RangeError);
});

describe("coerce", () => {
  test("overrides a type", async () => {
    const coerce = { string: (text) => text.trim(), number: (text) => parseInt(text, 16) };
    const schema = z.object({ a: z.string(), b: z.number(), c: z.number().optional() });
    expect(await outcome(schema, "a=+x+&b=ff&c=", { coerce })).toEqual({ a: "x", b: 255 });
  });

  test("overrides one schema, and a reader that throws is an error on its field", async () => {
    const point = z.object({ x: z.number() });
    const coerce = { schemas: new Map([[point, JSON.parse]]) };
    expect(await readField(point.optional(), '{"x":1}', { coerce })).toEqual({ x: 1 });
    expect(await readField(point, "{", { coerce })).toEqual(refused("Enter a valid value"));
  });

  test("false hands over the text", async () => {
    expect(await readField(z.string(), "", { coerce: false })).toBe("");
    expect(await readField(z.number(), "1", { coerce: false })).toEqual(NOT_NUMBER);
    expect(await readField(z.coerce.number(), "", { coerce: false })).toBe(0);
  });
});

import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { planOf } from "../../src/schema/plan";
import { isRequired } from "../../src/schema/rules";
import { validateValues } from "../../src/schema/validate";
import { constraintsFor } from "../../src/server";
import { restoreValues } from "../../src/wire/restore";
import { outcome, post, readField, refused } from "./post";

afterEach(() => void vi.unstubAllEnvs());

const ABSENT = undefined;
const REQUIRED = refused("Required");
const YEAR = refused("Enter the year with four digits, like 2026");
const NOT_DATE = refused("Enter a real date, like 2026-03-27");
const same = (value) => value;
const blankToNull = (text) => (text === "" ? null : Number(text));
const JSON_TEXT = '{"n":1,"ok":true,"no":false,"s":"5","e":"","z":null,"o":{},"l":[[],"a\\r\\nb"]}';

const rules = {
  "z.preprocess": [
    [z.preprocess(blankToNull, z.number().nullable()), "", null],
    [z.preprocess(blankToNull, z.number().nullable()).optional(), "", null],
    [z.preprocess(blankToNull, z.number().nullable()).or(z.literal("")), "", null],
    [z.preprocess(blankToNull, z.number().optional()), "", undefined],
    [z.preprocess(blankToNull, z.number()), "", REQUIRED],
    [z.preprocess((text) => text || "none", z.string().optional()), "", "none"],
    [z.preprocess(Number, z.number()).optional(), "", undefined],
    [z.preprocess(Number, z.number()).nullable(), "", null],
    [z.preprocess(Number, z.number()).default(8), "", 8],
    [z.preprocess(Boolean, z.boolean()), ABSENT, false],
    [z.preprocess((text) => text === "on", z.boolean().optional()), ["off", "on"], true],
    [z.preprocess(JSON.parse, z.json()), JSON_TEXT, JSON.parse(JSON_TEXT)],
    [z.preprocess(JSON.parse, z.any()), JSON_TEXT, JSON.parse(JSON_TEXT)],
    [z.preprocess(JSON.parse, z.record(z.string(), z.unknown())), JSON_TEXT, JSON.parse(JSON_TEXT)],
    [z.preprocess(JSON.parse, z.json()), "7", 7],
    [z.preprocess(JSON.parse, z.json()), "false", false],
    [z.preprocess(JSON.parse, z.array(z.union([z.number(), z.string()]))), '[1,"1"]', [1, "1"]],
    [z.preprocess(JSON.parse, z.object({ on: z.boolean().default(true) })), "{}", { on: true }],
    [
      z.preprocess(JSON.parse, z.object({ at: z.date() })),
      '{"at":"1970-01-01"}',
      { at: new Date(0) },
    ],
    [z.preprocess(Number, z.coerce.date()), "1700000000000", new Date(1.7e12)],
    [
      z.preprocess(JSON.parse, z.object({ at: z.coerce.date(), ok: z.coerce.string() })),
      '{"at":0,"ok":true}',
      { at: new Date(0), ok: "true" },
    ],
    [z.preprocess(JSON.parse, z.any()), "{", refused("Enter a valid value")],
    [z.preprocess(JSON.parse, z.object({ n: z.number() }).optional()), "", undefined],
    [z.preprocess((text) => text.trim(), z.string()), ABSENT, REQUIRED],
    [z.preprocess(Number, z.union([z.string(), z.number()])), "5", 5],
    [z.union([z.preprocess(Number, z.number()), z.string()]), "abc", "abc"],
    [z.union([z.preprocess(Number, z.number()), z.any()]), "abc", "abc"],
    [z.unknown().pipe(z.preprocess(same, z.number())), "5", 5],
  ],
  "a union whose branch has a refinement": [
    [z.union([z.number().refine((n) => n > 10), z.string()]), "5", "5"],
    [z.union([z.number().refine((n) => n > 10), z.string()]), "50", 50],
    [z.union([z.boolean(), z.string().refine(Boolean)]), "no", false],
    [z.union([z.array(z.string()), z.string().refine(Boolean)]), "1", "1"],
  ],
  pipes: [
    [z.string().pipe(z.coerce.date()), "03/04/2026", NOT_DATE],
    [z.string().pipe(z.coerce.date()), "0026-03-10", YEAR],
    [z.unknown().pipe(z.coerce.date()), "March 4", NOT_DATE],
    [z.string().pipe(z.coerce.number()), "0x10", refused("Enter a number")],
    [z.string().pipe(z.coerce.number()), " ", REQUIRED],
    [z.string().pipe(z.coerce.number().min(2)), "１", refused("Enter 2 or more")],
    [z.string().nullable().pipe(z.coerce.number()), "", REQUIRED],
    [z.string().optional().pipe(z.coerce.number().optional()), "", undefined],
    [z.string().pipe(z.coerce.boolean()), "false", false],
    [z.string().optional().pipe(z.coerce.boolean()), ABSENT, false],
    [z.number().pipe(z.coerce.date()), "0", new Date(0)],
    [z.number().pipe(z.coerce.string()), "7", "7"],
    [
      z
        .string()
        .transform((text) => text.split(";"))
        .pipe(z.array(z.coerce.boolean())),
      "no;1",
      [false, true],
    ],
    [mini.pipe(mini.string(), mini.coerce.boolean()), "off", false],
  ],
  years: [
    [z.date(), "0026-03-10", YEAR],
    [z.date(), "0202-03-10T09:30", YEAR],
    [z.date().min(new Date("1900-01-01")), "0026-03-10", YEAR],
    [z.date().min(new Date("0001-01-01")), "0026-03-10", new Date("0026-03-10")],
    [z.date(), "1026-03-10", new Date("1026-03-10")],
    [z.iso.date(), "0026-03-10", YEAR],
    [z.iso.datetime({ local: true }), "0026-03-10T09:30", YEAR],
    [z.preprocess((text) => new Date(text), z.date()), "0026-03-10", YEAR],
    [z.union([z.date(), z.object({ note: z.string().optional() })]), "0026-03-10", YEAR],
    [z.string(), "0026-03-10", "0026-03-10"],
  ],
  formats: [
    ...[" ", "\u00a0", "\r\n", "\u200b", "\u3000"].map((pad) => [
      z.email(),
      `${pad}a@b.co${pad}`,
      "a@b.co",
    ]),
    [z.string().email(), "a@b.co ", "a@b.co"],
    [z.string().toLowerCase().pipe(z.email()), "A@b.co ", "a@b.co"],
    [z.string().transform(same).pipe(z.email()), "a@b.co ", "a@b.co"],
    [z.string().pipe(z.string().max(50)).pipe(z.email()), "a@b.co ", "a@b.co"],
    [z.string().transform(same).pipe(z.url()).optional(), " ", undefined],
    [
      z
        .string()
        .transform((text) => `${text}:00Z`)
        .pipe(z.iso.datetime()),
      "2026-03-10T09:30 ",
      "2026-03-10T09:30:00Z",
    ],
    [z.email().or(z.literal("")), " ", ""],
    [z.email(), " ", REQUIRED],
    [z.url().optional(), " ", undefined],
    [z.ipv4(), "10.0.0.1 ", "10.0.0.1"],
    [z.iso.time({ precision: 0 }), " 09:30", "09:30:00"],
    [z.enum(["a"]), "a ", "a"],
    [z.string().regex(/^ a$/), " a", " a"],
    [z.string().optional(), " ", " "],
    ...[
      "+1 415 555 0100",
      "+1 (415) 555-0100",
      "+1.415.555.0100",
      "\u202a+1 415‑555‑0100\u202c",
      "＋１ 415 555 0100",
    ].map((text) => [z.e164(), text, "+14155550100"]),
    [z.e164(), "+44 (0)20 7946 0958", "+442079460958"],
    [z.e164(), "(415) 555-0100", refused("Start with the country code, like +1 415 555 0100")],
    [z.e164(), "+1 415", refused("Enter a phone number, like +1 415 555 0100")],
    ...(z.iban ? [[z.iban(), "de89 3704 0044 0532 0130 00", "DE89370400440532013000"]] : []),
  ],
  "z.stringbool": [
    [z.stringbool(), ABSENT, false],
    [z.stringbool().default(true), ABSENT, false],
    [z.stringbool().optional(), ABSENT, undefined],
    [z.stringbool(), "on", true],
    [z.stringbool(), "N", false],
    [z.stringbool({ truthy: ["ja"], falsy: ["nein"] }), "on", true],
    [z.stringbool({ truthy: ["ja"], falsy: ["nein"] }), "ja", true],
    [z.stringbool({ truthy: ["ja"], falsy: ["nein"] }), ABSENT, false],
    [
      z.stringbool({ truthy: ["ja"], falsy: ["nein"] }),
      "yes",
      refused("Choose one of the options"),
    ],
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

describe("a number in a locale under z.preprocess", () => {
  const numberReaders = () => (text) => Number(text) / 100;

  test.each([same, Number, blankToNull])(
    "is the same with scripts and without (%#)",
    async (preprocess) => {
      const schema = z.object({ a: z.preprocess(preprocess, z.number()) });
      expect(await outcome(schema, "a=45&__locale.a=en;style=percent")).toEqual({ a: 0.45 });
      expect(await outcome(schema, "a=7,25&__locale.a=de")).toEqual({ a: 7.25 });
      expect((await validateValues(schema, { a: 0.45 }, { numberReaders })).value).toEqual({
        a: 0.45,
      });
    },
  );

  test("is read once inside a group, and by its locale after a function has cleaned it", async () => {
    const group = z.preprocess(same, z.object({ a: z.number() }));
    expect((await validateValues(group, { a: 0.45 }, { numberReaders })).value).toEqual({
      a: 0.45,
    });
    const cleaned = z.object({ a: z.preprocess((text) => text.replace("ca. ", ""), z.number()) });
    expect(await outcome(cleaned, "a=ca. 1.234&__locale.a=de")).toEqual({ a: 1234 });
  });
});

test("a pipe reads a time in the form's zone, never the machine's", async () => {
  vi.stubEnv("TZ", "America/Los_Angeles");
  const group = z.object({ at: z.string() }).pipe(z.object({ at: z.coerce.date() }));
  const read = async (timeZone) =>
    (await outcome(group, "at=2026-03-10T09:00", { timeZone })).at.toJSON();
  expect(await Promise.all([read(undefined), read("Asia/Tokyo"), read(undefined)])).toEqual([
    "2026-03-10T09:00:00.000Z",
    "2026-03-10T00:00:00.000Z",
    "2026-03-10T09:00:00.000Z",
  ]);
});

describe("a union of groups takes the branch that uses what was posted", () => {
  const email = z.object({ email: z.email() });
  const name = z.object({ name: z.string() });
  const BAD_EMAIL = { errors: { email: ["Enter an email address, like name@example.com"] } };

  describe.each([
    ["a list", z.object({ ids: z.array(z.string()) })],
    ["a checkbox", z.object({ all: z.boolean() })],
    ["an optional field", z.object({ note: z.string().optional() })],
    ["a default", z.object({ page: z.number().default(1) })],
    ["a refinement", z.object({ note: z.string().optional() }).refine(() => true)],
  ])("beside %s", (_, other) => {
    test.each([z.union([other, email]), z.union([email, other]), other.or(name).or(email)])(
      "%#",
      async (schema) => {
        expect(await outcome(schema, "email=a@b.co")).toEqual({ email: "a@b.co" });
        expect(await outcome(schema, "email=a")).toEqual(BAD_EMAIL);
      },
    );
  });

  test("and drops no field for a branch that has fewer", async () => {
    const schema = z.union([name, name.extend(email.shape)]);
    expect(await outcome(schema, "name=Al&email=a@b.co")).toEqual({ name: "Al", email: "a@b.co" });
    expect(await outcome(schema, "name=Al&email=a")).toEqual(BAD_EMAIL);
    expect(await outcome(schema, "name=Al&email=")).toEqual({ name: "Al" });
  });

  test("at any depth, and in rows", async () => {
    const ids = z.object({ ids: z.array(z.string()) });
    const deep = z.union([z.object({ to: ids }), z.object({ to: email })]);
    expect(await outcome(deep, "to.email=a@b.co")).toEqual({ to: { email: "a@b.co" } });
    const rows = z.object({ to: z.union([z.array(ids.partial()), z.array(email)]) });
    expect(await outcome(rows, "to.0.email=a@b.co")).toEqual({ to: [{ email: "a@b.co" }] });
  });

  test("unless a tag rules it out, or it only lets unknown names through", async () => {
    const gift = z.union([
      z.object({ wrap: z.literal(false) }),
      z.object({ wrap: z.literal(true), note: z.string() }),
    ]);
    expect(await outcome(gift, "note=left over")).toEqual({ wrap: false });
    expect(await outcome(z.union([name, z.looseObject({})]), "name=Al&x=1&y=2")).toEqual({
      name: "Al",
    });
  });

  test("inside one side of an intersection", async () => {
    const to = z.union([name.partial(), email]);
    const schema = z.object({ to }).and(z.object({ n: z.number() }));
    expect(await outcome(schema, "to.email=a@b.co&n=1")).toEqual({ to: { email: "a@b.co" }, n: 1 });
    const both = z.object({ to }).and(z.object({ to }));
    expect(await outcome(both, "to.name=Al")).toEqual({ to: { name: "Al" } });
  });

  test("even when its refinement fails", async () => {
    const schema = z.union([email.refine(() => false, "Taken"), name.partial()]);
    expect(await outcome(schema, "email=a@b.co")).toEqual({ errors: { "": ["Taken"] } });
  });
});

describe("file types", () => {
  test.each([
    ["image/*", "a.png", "image/png", "image/png"],
    ["image/*", "IMG_1.HEIC", "", "image/heic"],
    ["image/*", "a.pdf", "application/pdf", undefined],
    ["image/*", "a.png", "text/html", undefined],
    ["*/*", "a", "", "application/octet-stream"],
    ["text/csv", "a.csv", "application/vnd.ms-excel", "text/csv"],
    ["text/csv", "a.csv", "application/octet-stream", "text/csv"],
    ["text/csv", "a.csv", "text/csv; charset=utf-8", "text/csv"],
    ["text/csv", "a.xls", "application/vnd.ms-excel", undefined],
    ["text/csv", "csv", "", undefined],
    ["text/csv", "a.constructor", "", undefined],
    ["application/zip", "a.zip", "application/x-zip-compressed", "application/zip"],
    ["application/rtf", "a.rtf", "application/msword", "application/rtf"],
    ["application/gzip", "a.tar.gz", "application/x-gzip", "application/gzip"],
    ["application/yaml", "a.yml", "", "application/yaml"],
    ["application/pdf", "a.pdf", "binary/octet-stream", "application/pdf"],
    ["audio/*", "a.ogg", "video/ogg", "audio/ogg"],
    ["audio/mp4", "a.m4a", "audio/x-m4a", "audio/mp4"],
    ["image/*", "scan.tiff", "", "image/tiff"],
    ["text/xml", "a.xml", "application/xml", "text/xml"],
    ["audio/x-wav", "a.wav", "audio/wav", "audio/x-wav"],
    ["text/plain", "a.csv", "text/csv", undefined],
    ["application/vnd.ms-excel", "a.csv", "", undefined],
    ["video/*", "a.ogg", "audio/ogg", undefined],
  ])("%s, given %s labelled %j, gives %s", async (mime, name, type, expected) => {
    const read = await readField(z.file().mime([mime]), new File(["x"], name, { type }));
    if (!expected) return expect(read).toEqual(refused(`Choose a file of type ${mime}`));
    expect([read.name, read.type, await read.text()]).toEqual([name, expected, "x"]);
  });

  test("keep their own message, and are known to a picker by extension too", async () => {
    const a = z.file().mime(["text/csv", "image/*"], "A table or a picture");
    expect(await readField(a, new File(["x"], "a.zip"))).toEqual(refused("A table or a picture"));
    expect(constraintsFor(z.object({ a }), "a").accept).toBe("text/csv,image/*,.csv");
  });
});

describe("a date's limit", () => {
  const now = new Date("2026-03-10T14:25:36.789Z");

  test.each([
    [z.date().min(now), "2026-03-10", {}, "Enter March 11, 2026 or later"],
    [
      z.date().max(now),
      "2026-03-11",
      { timeZone: "Pacific/Auckland" },
      "Enter March 10, 2026 or earlier",
    ],
    [
      z.date().check(z.gt(now)),
      "2026-03-10",
      { locale: "en-GB" },
      "Enter a date after 10 March 2026",
    ],
    [z.date().check(z.lt(now)), "2026-03-11", {}, "Enter a date before March 11, 2026"],
    [
      z.date().min(now),
      "2026-03-10",
      { locale: "de-DE", messages: { minDate: "Ab {limit}" } },
      "Ab 11. März 2026",
    ],
    [
      z.date().min(now),
      "2026-03-10",
      { messages: { minDate: (_, day) => day.toJSON() } },
      "2026-03-11T00:00:00.000Z",
    ],
    [
      z.date().min(now),
      "2026-03-10T12:00",
      { locale: "en-GB", timeZone: "Europe/Berlin" },
      "Enter 10 March 2026 at 15:26 or later",
    ],
  ])(
    "is the nearest that passes, in the form's locale (%#)",
    async (schema, text, options, message) => {
      expect(await readField(schema, text, options)).toEqual(refused(message));
    },
  );
});

test("a translation without the newer keys speaks with its general ones", async () => {
  const messages = { date: "Datum", format: "Format" };
  expect(await readField(z.date(), "0026-03-10", { messages })).toEqual(refused("Datum"));
  expect(await readField(z.e164(), "415", { messages })).toEqual(refused("Format"));
});

describe("coerce.keepEmptyStrings", () => {
  const options = { coerce: { keepEmptyStrings: true } };

  test.each([
    [z.string(), "", false],
    [z.string().trim().max(5), "", false],
    [z.string().optional(), "", false],
    [z.string().nullable(), "", false],
    [z.string().regex(/^\d*$/), "", false],
    [z.string().transform((text) => text.length), 0, false],
    [z.union([z.number(), z.string()]), "", false],
    [z.email().optional(), undefined, false],
    [z.string().min(1, "Name it"), refused("Name it"), true],
    [z.string().pipe(z.coerce.number()), REQUIRED, true],
    [z.email(), REQUIRED, true],
    [z.number(), REQUIRED, true],
  ])("%#: reads a blank, and says whether one is allowed", async (a, expected, required) => {
    expect(await readField(a, "", options)).toEqual(expected);
    expect(isRequired(planOf(a), options)).toBe(required);
    expect(!!constraintsFor(z.object({ a }), "a", undefined, options).required).toBe(required);
  });
});

test("a secret is withheld whichever half of a pipe is marked", async () => {
  const secret = z.string().meta({ secret: true });
  const open = z.object({ a: z.string(), b: z.string() });
  const schema = z.object({
    after: z.string().trim().pipe(secret),
    twice: z.string().transform(same).pipe(z.string().pipe(secret)).optional(),
    before: z.unknown().meta({ secret: true }).pipe(z.string()),
    rows: z.array(z.string()).pipe(z.array(secret)),
    group: open.pipe(open.extend({ a: secret })),
  });
  const { reply } = await post(schema, "after=s&twice=s&before=s&rows=s&group.a=s&group.b=shown");
  expect(reply().values).toEqual({ group: { b: "shown" } });
});

test("a text that is unpacked into a secret is withheld, and the form keeps it", async () => {
  const secret = z.string().meta({ secret: true });
  const login = z.object({ user: z.string(), password: z.string() });
  const schema = z.object({
    json: z.preprocess(JSON.parse, z.object({ login })),
    lines: z
      .string()
      .transform((text) => text.split("\n"))
      .pipe(z.array(secret)),
    either: z.string().pipe(z.union([z.email(), secret])),
    plain: z.preprocess(JSON.parse, z.json()),
    open: z.preprocess(JSON.parse, login).meta({ secret: false }),
    group: z.preprocess(same, login),
  });
  const typed = { json: "{}", lines: "s", either: "s", plain: "{}", open: "{}" };
  const entries = [...Object.entries(typed), ["group.user", "al"], ["group.password", "s"]];
  const result = (await post(schema, entries)).reply();
  expect(result.values).toEqual({
    ...typed,
    json: "",
    lines: "",
    either: "",
    group: { user: "al" },
  });
  expect(restoreValues(schema, result, { current: typed })).toMatchObject(typed);
});

test.each(['{"n":1}', "{", ""])("the text %j for a whole group is shown again", async (a) => {
  const schema = z.object({ a: z.preprocess(JSON.parse, z.object({ n: z.number() })) });
  expect(restoreValues(schema, (await post(schema, [["a", a]])).reply())).toEqual({ a });
});

test("a name that speaks of a secret is withheld only if it can hold one", async () => {
  const shown = {
    maxTokens: z.number(),
    tokenId: z.string(),
    authorCode: z.string(),
    tokenExpiresAt: z.date(),
    pinSetAt: z.iso.datetime(),
  };
  const withheld = {
    pin: z.number(),
    pinConfirm: z.number(),
    cardNumber: z.bigint(),
    token: z.int(),
    authCode: z.string(),
    authorisationCode: z.string(),
    authenticatorCode: z.string(),
  };
  const shape = { ...shown, ...withheld };
  const { reply } = await post(
    z.object(shape),
    Object.keys(shape).map((name) => [name, "1"]),
  );
  expect(Object.keys(reply().values)).toEqual(Object.keys(shown));
});

test.each([
  ["Smith, Jo\r\nLee, Al\r\n", ["Smith, Jo", "Lee, Al"]],
  ["Smith, Jo\tLee", ["Smith, Jo", "Lee"]],
  ['"two\nlines"\nLee, Al', ["two\nlines", "Lee, Al"]],
  ["red, green,\nblue", ["red", "green", "blue"]],
  ['a\n"b, c"; d', ["a", "b, c", "d"]],
  ["red, green\n", ["red", "green"]],
])("the list %j is %j", async (text, tags) => {
  expect(await outcome(z.object({ tags: z.array(z.string()) }), [["__list.tags", text]])).toEqual({
    tags,
  });
});

test("a mask and a range are applied as their fields would with scripts", async () => {
  const schema = z.strictObject({ code: z.string(), price: z.array(z.number()) });
  expect(
    await outcome(schema, "__mask.code=000-000&code=123 456&price.0=10&price.1=9&__range.price="),
  ).toEqual({ code: "123-456", price: [9, 10] });
});

import { describe, expect, test } from "vitest";
import { z } from "zod";
import { post } from "./post";

const valuesOf = async (schema, entries, options?) =>
  (await post(schema, entries)).reply(options).values;

describe("reply", () => {
  const schema = z
    .object({
      age: z.number(),
      rows: z.array(z.object({ qty: z.number() })),
      tags: z.array(z.string()),
    })
    .refine(({ age }) => age !== 13, "Unlucky");

  test("holds what was typed and the errors by dotted name", async () => {
    const submission = await post(schema, "age=+007&rows[1].qty=1,5&tags=a&csrf=x");
    expect(submission).toMatchObject({ status: "error", reason: "invalid", intent: "submit" });
    expect(submission.reply()).toStrictEqual({
      status: "error",
      values: { age: " 007", rows: [{}, { qty: "1,5" }], tags: ["a"] },
      formErrors: [],
      fieldErrors: {
        "rows.0.qty": ["Required"],
        "rows.1.qty": ["Use a point for decimals and no commas, like 1234.5"],
      },
    });
  });

  test("makes an issue with no path a form error, and adds the app's errors", async () => {
    const { reply } = await post(schema, "age=13");
    expect(
      reply({ formErrors: ["Closed"], fieldErrors: { "rows[0].qty": ["Sold out"] } }),
    ).toMatchObject({
      formErrors: ["Unlucky", "Closed"],
      fieldErrors: { "rows.0.qty": ["Sold out"] },
    });
    expect(reply().formErrors).toEqual(["Unlucky"]);
  });

  test("is an error once the app adds one, and a reset never discards an error's input", async () => {
    const { reply } = await post(schema, "age=1");
    expect(reply({ formErrors: [], fieldErrors: { age: undefined } }).status).toBe("success");
    expect(reply({ reset: true })).toEqual({
      status: "success",
      reset: true,
      values: {},
      formErrors: [],
      fieldErrors: {},
    });
    expect(reply({ reset: true, formErrors: ["No"] })).toEqual({
      status: "error",
      values: { age: "1" },
      formErrors: ["No"],
      fieldErrors: {},
    });
  });

  test("lists errors in the order of the page", async () => {
    const text = z.string();
    const form = z.object({
      a: text,
      tags: z.array(text),
      b: text,
      terms: z.literal(true),
      c: text,
    });
    const { fieldErrors } = (await post(form, "b=&tags=x&tags=&a=&c=")).reply();
    expect(Object.keys(fieldErrors)).toEqual(["b", "tags.1", "a", "terms", "c"]);
  });

  test("holds no files, and no names that a loose object let through", async () => {
    const upload = z.looseObject({
      one: z.file(),
      many: z.array(z.file()),
      note: z.string(),
      data: z.any(),
    });
    const file = new File(["x"], "x.txt");
    const entries = [
      ...["one", "many", "many", "note", "data.f"].map((name) => [name, file]),
      ["extra", "x"],
    ];
    expect(await valuesOf(upload, entries)).toStrictEqual({ data: {} });
  });
});

describe("secrets", () => {
  const echoes = async (name) =>
    name in (await valuesOf(z.object({ [name]: z.string() }), [[name, "x"]]));

  test.each(
    "password newPassword confirm_password password2 PASSWORD passwd pwd passphrase pin userPIN otp otpCode totp oneTimeCode verification-code code2fa token accessToken apiKey client_secret cvv cvv2 cardCVC securityCode cardNumber recoveryCodes".split(
      " ",
    ),
  )("%s is left out", async (name) => expect(await echoes(name)).toBe(false));

  test.each(
    "passport passenger shipping opinion secretary postCode footprint compass tokenizer".split(" "),
  )("%s is kept", async (name) => expect(await echoes(name)).toBe(true));

  test("at any depth, in lists, records, unions and untyped data", async () => {
    const schema = z.object({
      users: z.array(z.object({ name: z.string(), password: z.string() })),
      passwords: z.array(z.string()),
      env: z.record(z.string(), z.string()),
      data: z.any(),
      either: z.union([
        z.object({ v: z.string() }),
        z.object({ v: z.string().meta({ secret: true }) }),
      ]),
    });
    const query =
      "users.0.name=A&users.0.password=s&passwords=s&env.API_KEY=s&env.HOST=h&data.a.token=s&either.v=s";
    expect(await valuesOf(schema, query)).toStrictEqual({
      users: [{ name: "A" }],
      env: { HOST: "h" },
      data: { a: {} },
      either: {},
    });
  });

  test("meta decides, through wrappers and for a whole group", async () => {
    const secret = z.string().meta({ secret: true });
    const schema = z.object({
      answer: secret.min(1).optional(),
      either: z.union([z.number(), secret]),
      token: z.string().meta({ secret: false }),
      showPassword: z.boolean(),
      bank: z
        .object({ iban: z.string(), name: z.string().meta({ secret: false }) })
        .meta({ secret: true }),
    });
    expect(
      await valuesOf(schema, "answer=s&either=s&token=t&showPassword=on&bank.iban=s&bank.name=n"),
    ).toEqual({
      token: "t",
      showPassword: "on",
      bank: { name: "n" },
    });
  });

  test("hideFields hides a field or a group", async () => {
    const row = z.object({ a: z.string(), b: z.string() });
    const { reply } = await post(
      z.object({ rows: z.array(row), group: row }),
      "rows.0.a=1&rows.0.b=2&group.a=3",
    );
    expect(reply({ hideFields: ["rows[0].a", "group"] })).toMatchObject({
      hidden: ["rows.0.a", "group"],
    });
    expect(reply({ hideFields: ["rows[0].a", "group"] }).values).toEqual({ rows: [{ b: "2" }] });
  });
});

describe("honeypot", () => {
  const schema = z.object({ name: z.string() });

  test("a filled one is spam, and a person whose browser filled it loses nothing", async () => {
    const submission = await post(schema, "name=Ada&__leave_blank=x", { honeypot: true });
    expect(submission).toMatchObject({ status: "error", reason: "spam" });
    expect(submission.reply()).toMatchObject({
      values: { name: "Ada" },
      formErrors: ["The form could not be sent. Try again."],
    });
  });

  test("a blank one passes, and it is checked only when asked", async () => {
    expect((await post(schema, "name=Ada&__leave_blank=", { honeypot: true })).status).toBe(
      "success",
    );
    expect((await post(schema, "name=Ada&__leave_blank=x")).status).toBe("success");
  });
});

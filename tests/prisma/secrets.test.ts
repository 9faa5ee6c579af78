import { formValues, selectFor } from "formstead/prisma";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { post } from "./support/post";
import { renderColumn } from "./support/render";

const SECRETS = [
  ...["password", "twoFactorSecret", "refresh_token", "backupCodes", "apiKey", "hash", "salt"],
  ...["hashedKey", "key_hash", "credentials", "encryptedData", "signingKey", "connectionString"],
  ...["hashedkey", "secretkey", "keyDigest", "hmacKey", "serviceAccountKey", "seedPhrase"],
];
const OPEN: [name: string, type: string, schema: z.ZodType, value: unknown][] = [
  ["maxTokens", "Int", z.int(), 4096],
  ["tokensUsed", "BigInt", z.bigint(), 7n],
  ["pricePerToken", "Float", z.number(), 0.5],
  ["salt", "Float", z.number(), 1.5],
  ["tokenExpiresAt", "DateTime", z.date(), new Date(0)],
  ["passwordChanged", "DateTime", z.date(), new Date(0)],
  ["credentialId", "Int", z.int(), 3],
  ["apiKeyId", "String", z.string(), "k1"],
  ["token_type", "String", z.string(), "bearer"],
  ["tokenExpiryDate", "String", z.string(), "2030-01-01"],
  ["token_expires_in", "String", z.string(), "3600"],
  ["passwordChangedBy", "String", z.string(), "u1"],
  ["tokenUrl", "String", z.string(), "https://example.com/oauth/token"],
  ["hashtag", "String", z.string(), "#a"],
];

describe("which columns are secrets", () => {
  test.each(SECRETS)("%s is withheld", (name) => {
    const { update } = renderColumn({ name, isRequired: false });
    expect(formValues(update, { [name]: "s3cret" })).toEqual({ __stored: { [name]: true } });
    const written = z.object({ [name]: z.string() });
    expect(formValues(written, { [name]: "s3cret" })).toEqual({});
    for (const schema of [update, written]) expect(() => selectFor(schema)).toThrow(name);
  });

  test.each(OPEN)("%s (%s) loads", (name, type, field, value) => {
    for (const schema of [renderColumn({ name, type }).update, z.object({ [name]: field })]) {
      expect(formValues(schema, { [name]: value })).toEqual({ [name]: value });
      expect(selectFor(schema)).toEqual({ [name]: true });
    }
  });

  test("a number that is a code is a secret", () => {
    expect(
      formValues(z.object({ pin: z.int(), resetCode: z.int() }), { pin: 1, resetCode: 2 }),
    ).toEqual({});
  });

  test("a foreign key is none, whatever it is called, and a failed post shows it again", async () => {
    const relation = {
      name: "r",
      kind: "object",
      relationName: "R",
      relationFromFields: ["token"],
    };
    const { update } = renderColumn({ name: "token" }, "postgresql", [relation]);
    expect(formValues(update, { token: "t1" })).toEqual({ token: "t1" });
    expect((await post(update, { token: "t2" })).reply().values).toEqual({ token: "t2" });
  });

  test("a mark in the comment decides", () => {
    const marked = (name, secret) =>
      formValues(renderColumn({ name, documentation: `@form.meta({"secret":${secret}})` }).update, {
        [name]: "a",
      });
    expect(marked("commitHash", false)).toEqual({ commitHash: "a" });
    expect(marked("diagnosis", true)).toEqual({ __stored: { diagnosis: true } });
  });
});

test("a relation's secret is withheld, in a class instance too", () => {
  class Owner {
    name = "Ada";
    hashedKey = "s3cret";
    unlisted = "s3cret";
  }
  const owner = z.object({ name: z.string(), hashedKey: z.string() });
  expect(formValues(z.object({ owner }), { owner: new Owner() })).toEqual({
    owner: { name: "Ada" },
  });
});

test("a hand-written secret that a blank would erase gets one warning, which names the fix", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const kept = z.string().nullish().meta({ keepIfBlank: true });
  const schema = z.object({ apiKey: z.string().nullish(), token: kept });
  formValues(schema, { apiKey: "a", token: "b" });
  formValues(schema, { apiKey: "a", token: "b" });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"apiKey".*keepIfBlank/)]]);
});

import { changedValues } from "formstead/prisma";
import { encode, parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { AccountUpdateSchema } from "./fixtures/every-column";

async function changes(schema, row, posted, options = {}) {
  const submission = await parseForm(encode(posted), { schema, ...options });
  expect(submission.reply().fieldErrors).toEqual({});
  return changedValues(schema, row, submission.value, options);
}

test.each([
  ["bio", "", ""],
  ["bio", "a\r\nb", "a\r\nb"],
  ["bio", "a\0b\ud800", "a\ufffdb\ufffd"],
  ["handle", " Ada ", " Ada "],
  ["settings", null, ""],
  ["settings", { a: 1, b: [null] }, `{"b":[null],"a":1}`],
  ["opens", new Date("1970-01-01T09:30Z"), "09:30"],
  ["twoFactorSecret", "s3cret", ""],
])("%s that holds %j and comes back as %j is left out", async (key, stored, posted) => {
  expect(await changes(AccountUpdateSchema, { [key]: stored }, { [key]: posted })).toStrictEqual(
    {},
  );
});

test.each([
  ["bio", "a", "", null],
  ["bio", "a\nb", "ab", "ab"],
  ["bio", null, " ", " "],
  ["maxTokens", 0, "", null],
  ["organic", null, false, false],
  ["organic", false, "", null],
  ["tags", ["a", "b"], ["b", "a"], ["b", "a"]],
  ["tags", ["a"], [], []],
  ["settings", { a: null }, "{}", {}],
  ["settings", [], "{}", {}],
  ["tokenExpiresAt", new Date("2030-01-01T09:00Z"), "2030-01-01T00:00", new Date("2030-01-01")],
  ["twoFactorSecret", "old", "new", "new"],
  ["twoFactorSecret", "old", "__clear_stored_value", null],
  ["avatar", new Uint8Array([1]), new File(["a"], "a.png"), new Uint8Array([97])],
])("%s that holds %j and comes back as %j is a change", async (key, stored, posted, value) => {
  const row = { [key]: stored };
  expect(await changes(AccountUpdateSchema, row, { [key]: posted })).toStrictEqual({
    [key]: value,
  });
});

test("the second of two repeated hours is not moved to the first", async () => {
  const row = { tokenExpiresAt: new Date("2030-10-27T01:30Z") };
  const save = (tokenExpiresAt) =>
    changes(AccountUpdateSchema, row, { tokenExpiresAt }, { timeZone: "Europe/Berlin" });
  expect(await save("2030-10-27T02:30")).toEqual({});
  expect(await save("2030-10-27T03:30")).toEqual({ tokenExpiresAt: new Date("2030-10-27T02:30Z") });
});

test("a column that was not loaded is left out if it comes back blank", async () => {
  const posted = { bio: "", organic: "", listed: false, tags: [], handle: "ada" };
  expect(await changes(AccountUpdateSchema, {}, posted)).toEqual({ handle: "ada" });
});

test("a hand-written schema: a day, a withheld secret, a transform and a relation", async () => {
  const schema = z.object({
    due: z.date(),
    apiKey: z
      .string()
      .optional()
      .transform((key) => key ?? null),
    site: z.string().transform((text) => new URL(text)),
    notes: z.array(z.object({ title: z.string().trim() })),
  });
  const same = { site: "https://example.com", notes: [{ title: "a " }] };
  const row = { ...same, due: new Date("2030-03-10T09:30Z"), apiKey: "k" };
  const posted = { ...same, due: "2030-03-10", apiKey: "" };
  expect(await changes(schema, row, posted)).toEqual({});
  const edits = { site: "https://example.org", notes: [{ title: "b" }] };
  expect(await changes(schema, row, { ...posted, ...edits })).toEqual({
    ...edits,
    site: new URL(edits.site),
  });
});

test("the app's own checks do not run again", async () => {
  const isFree = vi.fn(async () => true);
  const schema = z.object({ email: z.string().toLowerCase().refine(isFree).optional() });
  const row = { email: "Ada@example.com" };
  expect(await changes(schema, row, row)).toEqual({});
  expect(isFree).toHaveBeenCalledTimes(1);
});

test("a key that the app adds is kept", () => {
  expect(changedValues(AccountUpdateSchema, { id: 1 }, { editorId: 2 })).toEqual({ editorId: 2 });
});

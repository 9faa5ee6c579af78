import { expect, test } from "vitest";
import { z } from "zod";
import { parseForm, whenValid } from "../../src/server";
import { outcome } from "../server/post";

const schema = z
  .object({
    name: z.string(),
    age: z.int().optional(),
    nick: z.string().transform((text) => text.trim()),
    login: z.object({ password: z.string().min(3) }),
    confirm: z.string(),
  })
  .refine(({ login, confirm }) => login.password === confirm, {
    path: ["confirm"],
    error: "No match",
    when: whenValid("login.password", "confirm"),
  });

test("a rule runs while unrelated fields are blank or unreadable", async () => {
  const { errors } = await outcome(schema, "name=&age=x&login.password=abc&confirm=abd");
  expect(errors).toMatchObject({ name: ["Required"], confirm: ["No match"] });
});

test("it waits for its own fields", async () => {
  expect((await outcome(schema, "login.password=a&confirm=b")).errors.confirm).toBeUndefined();
  expect((await outcome(schema, "login=text&confirm=b")).errors.confirm).toBeUndefined();
});

test("whenValid guards a list's rule, with * for any row", async () => {
  const schema = z.object({
    rows: z
      .array(z.object({ sku: z.string(), price: z.number() }))
      .refine((rows) => new Set(rows.map((row) => row.sku)).size === rows.length, {
        error: "Twice",
        when: whenValid("*.sku"),
      }),
  });
  const listError = async (query: string) =>
    (await parseForm(new URLSearchParams(query), { schema })).reply().fieldErrors.rows;
  expect(await listError("rows.0.sku=a&rows.1.sku=a")).toEqual(["Twice"]);
  expect(await listError("rows.0.sku=&rows.1.sku=")).toBeUndefined();
});

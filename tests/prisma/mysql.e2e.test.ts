import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { changedValues, constraintErrors } from "formstead/prisma";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as z from "zod";
import { startMariaDb } from "./support/mariadb";
import { accepted, failure, post, resubmit } from "./support/post";
import { fixture, generateProject } from "./support/project";

let project, forms, server, db, options;
beforeAll(async () => {
  server = await startMariaDb(await fixture("mysql.sql"));
  project = await generateProject("mysql.prisma");
  forms = project.forms;
  options = { schema: forms.ShopCreateSchema, constraints: forms.ShopConstraints };
  const { PrismaClient } = await project.load("client/client.ts");
  const adapter = new PrismaMariaDb({
    socketPath: server.socketPath,
    user: "root",
    database: "shop",
    connectionLimit: 1,
  });
  db = new PrismaClient({ adapter });
});
afterAll(async () => {
  await db?.$disconnect();
  await server?.stop();
  await project?.remove();
});

const explain = async (query, more = {}) =>
  constraintErrors(await failure(query), { ...options, ...more });
const TOO_LONG = ["This is too long to save. Shorten it"];
// MariaDB blames the character when the limit falls inside one.
const CUT = ["This is too long, or has a character that cannot be saved"];

describe("lengths", () => {
  test.each([
    ["name", "é", 191, TOO_LONG],
    ["motto", "a", 255, TOO_LONG],
    ["motto", "é", 127, CUT],
    ["about", "😀", 16_383, CUT],
  ])("%s holds %s × %i, in the form as in the database", async (name, letter, most, message) => {
    const fields = { name: `${name}${most}`, [name]: letter.repeat(most) };
    const data = await accepted(forms.ShopCreateSchema, fields);
    expect(await db.shop.create({ data })).toMatchObject(fields);

    const longer = { name: "Longer", [name]: letter.repeat(most + 1) };
    expect((await post(forms.ShopCreateSchema, longer)).reply().fieldErrors).toEqual({
      [name]: [expect.stringMatching(most.toLocaleString("en").replace(",", ",?"))],
    });
    expect(await explain(db.shop.create({ data: longer }))).toEqual({
      formErrors: [],
      fieldErrors: { [name]: message },
    });
  });

  test("a blob has its limit too", async () => {
    const withLogo = (size) => ({ name: "Logo", logo: new File([new Uint8Array(size)], "a.png") });
    await db.shop.create({ data: await accepted(forms.ShopCreateSchema, withLogo(255)) });
    const { fieldErrors } = (await post(forms.ShopCreateSchema, withLogo(256))).reply();
    expect(Object.keys(fieldErrors)).toEqual(["logo"]);
  });

  test("a hand-written schema gets the error on its field, else on the form", async () => {
    const save = () => db.shop.create({ data: { name: "a".repeat(192) } });
    const unaided = (shape) => explain(save(), { schema: z.object(shape), constraints: undefined });
    expect((await unaided({ shopName: z.string() })).fieldErrors).toEqual({ shopName: TOO_LONG });
    expect(await unaided({ motto: z.string() })).toEqual({
      formErrors: ["One of the values is too long to save"],
      fieldErrors: {},
    });
  });
});

test("a taken value lands on its mapped column", async () => {
  const { name } = await db.shop.create({ data: { name: "Taken" } });
  expect((await explain(db.shop.create({ data: { name } }))).fieldErrors).toEqual({
    name: ["Already in use"],
  });
});

test("a delete that Prisma itself restricts says that the row is in use", async () => {
  const { id } = await db.shop.create({ data: { name: "Busy", offers: { create: {} } } });
  const error = await failure(db.shop.delete({ where: { id } }));
  expect(error.code).toBe("P2014");
  expect(constraintErrors(error, options)).toEqual({
    formErrors: ["This is still in use elsewhere"],
    fieldErrors: {},
  });
});

test("an untouched save keeps a secret, and with changedValues every byte", async () => {
  const data = { name: "Kept", motto: "", about: "one\r\n\r\ntwo", apiKey: "k-1" };
  const row = await db.shop.create({ data });
  const where = { id: row.id };
  const stored = () => db.$queryRaw`SELECT *, theme IS NULL AS bare FROM Shop WHERE id = ${row.id}`;
  const before = await stored();
  const value = await resubmit(forms.ShopUpdateSchema, row);

  await db.shop.update({ where, data: changedValues(forms.ShopUpdateSchema, row, value) });
  expect(await stored()).toEqual(before);
  expect(await db.shop.update({ where, data: value })).toMatchObject({ apiKey: "k-1" });
});

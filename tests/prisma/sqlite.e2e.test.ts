import { PrismaLibSql } from "@prisma/adapter-libsql";
import { changedValues, constraintErrors, selectFor } from "formstead/prisma";
import { readFile } from "node:fs/promises";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as z from "zod";
import { accepted, failure, post, resubmit } from "./support/post";
import { fixture, generateProject } from "./support/project";

let project, forms, db, ada;
beforeAll(async () => {
  project = await generateProject("sqlite.prisma");
  forms = project.forms;
  const adapter = new PrismaLibSql({ url: `file:${project.path("test.db")}`, intMode: "bigint" });
  const connection = await adapter.connect();
  await connection.executeScript(await fixture("sqlite.sql"));
  await connection.dispose();
  const { PrismaClient } = await project.load("client/client.ts");
  db = new PrismaClient({ adapter });
  ada = await db.user.create({
    data: { email: "ada@example.com", nickName: "ada", role: "ADMIN" },
  });
});
afterAll(async () => {
  await db?.$disconnect();
  await project?.remove();
});

const FILLED = {
  name: "Kettle",
  blurb: "Boils\r\nwater",
  footnote: "Hot",
  colour: "blue",
  stock: "0",
  weight: "1.25",
  // SQLite keeps 15 digits. The PostgreSQL tests store 30.
  price: "9876543210987.01",
  views: "9223372036854775807",
  listed: ["false", "on"],
  organic: "on",
  launch: "2031-03-10",
  retired: "2032-03-10T09:30:15.250",
  checkedAt: "2020-01-01",
  specs: `{"watts": [1, null]}`,
  extras: `"lid"`,
  photo: new File([new Uint8Array([0, 255])], "kettle.png"),
  audience: "ADMIN",
};
const NO_FILE = new File([], "");
const exact = (row) => ({ ...row, price: row.price.toFixed() });
const create = async (fields) =>
  exact(await db.product.create({ data: await accepted(forms.ProductCreateSchema, fields) }));
const update = async ({ id }, fields) => {
  const data = await accepted(forms.ProductUpdateSchema, fields);
  return exact(await db.product.update({ where: { id }, data }));
};

describe("creating from a post", () => {
  test("every type is stored exactly", async () => {
    expect(await create({ ...FILLED, sellerId: ada.id })).toEqual({
      ...FILLED,
      id: expect.any(Number),
      blurb: "Boils\nwater",
      stock: 0,
      weight: 1.25,
      views: 9223372036854775807n,
      listed: true,
      organic: true,
      launch: new Date("2031-03-10T00:00:00Z"),
      retired: new Date("2032-03-10T09:30:15.250Z"),
      checkedAt: new Date("2020-01-01T00:00:00Z"),
      specs: { watts: [1, null] },
      extras: "lid",
      photo: new Uint8Array([0, 255]),
      sellerId: ada.id,
      parentId: null,
    });
  });

  test("a blank stores null where it may, else the default; an unticked box is false", async () => {
    const blanks = Object.fromEntries(Object.keys(FILLED).map((name) => [name, ""]));
    const row = await create({ ...blanks, name: "Cup", listed: [], photo: NO_FILE, sellerId: "" });
    expect(row).toMatchObject({
      footnote: "",
      stock: 8,
      price: "19.9",
      views: 9007199254740993n,
      listed: false,
      launch: new Date("2029-12-31T22:00:00Z"),
      checkedAt: expect.any(Date),
      specs: { size: 1 },
    });
    const [stored] = await db.$queryRaw`SELECT blurb, colour, weight, organic, retired, extras,
      photo, audience, sellerId FROM Product WHERE id = ${row.id}`;
    expect(Object.values(stored)).toEqual(Array(9).fill(null));
  });

  test("an optional column that was not posted gets its default", async () => {
    expect(await create({ name: "Pot" })).toMatchObject({ colour: "red", blurb: null });
  });

  test("a post cannot set an id, a timestamp, an omitted column or a relation", async () => {
    const extra = { id: "1", createdAt: "2000-01-01", updatedAt: "2000-01-01", passwordHash: "x" };
    const fields = { ...extra, "notes.create.title": "x", email: " Bo@Example.com " };
    expect(await accepted(forms.UserCreateSchema, fields)).toStrictEqual({
      email: "bo@example.com",
      nickName: null,
      role: "MEMBER",
    });
    expect(await accepted(forms.UserUpdateSchema, fields)).toStrictEqual({
      email: "bo@example.com",
    });
  });

  test("bad input gets plain messages", async () => {
    const fields = {
      name: "",
      price: "7,25",
      specs: "{",
      stock: "2147483648",
      launch: "03/04/2026",
    };
    const { fieldErrors } = (await post(forms.ProductCreateSchema, fields)).reply();
    expect(fieldErrors).toEqual({
      name: ["Required"],
      price: ["Use a point for decimals and no commas, like 1234.5"],
      specs: ["Enter valid JSON. Check line 1, column 2"],
      stock: [expect.stringMatching(/2,?147,?483,?647/)],
      launch: [expect.stringContaining("date")],
    });
  });
});

describe("updating from a post", () => {
  test("columns that were not posted are neither wiped nor given their default", async () => {
    const row = await create(FILLED);
    expect(await accepted(forms.ProductUpdateSchema, {})).toStrictEqual({});
    expect(await update(row, { name: "Urn", photo: NO_FILE })).toEqual({ ...row, name: "Urn" });
  });

  test("a blank clears an optional column, and a hidden false unticks", async () => {
    const names = ["blurb", "colour", "weight", "organic", "retired", "extras", "audience"];
    const all = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const row = await create(FILLED);
    expect(await update(row, { ...all(""), footnote: "", listed: "false" })).toEqual({
      ...row,
      ...all(null),
      footnote: "",
      listed: false,
    });
  });

  test("clearing a required column is an error, not a silent no-op", async () => {
    const names = ["name", "stock", "price", "views", "launch", "specs"];
    const blanks = Object.fromEntries(names.map((name) => [name, ""]));
    const { fieldErrors } = (await post(forms.ProductUpdateSchema, blanks)).reply();
    expect(fieldErrors).toEqual(Object.fromEntries(names.map((name) => [name, ["Required"]])));
  });

  test.each([
    ["filled", { ...FILLED, price: "0.00000001" }],
    ["sparse", { name: "Jug" }],
  ])("a %s row that is loaded into a form and saved is unchanged", async (_name, fields) => {
    const row = await create(fields);
    const schema = forms.ProductUpdateSchema;
    const where = { id: row.id };
    const loaded = await db.product.findUnique({ where, select: selectFor(schema) });
    const value = await resubmit(schema, loaded);
    expect(Object.keys(value)).toEqual(expect.arrayContaining(Object.keys(loaded)));
    expect(exact(await db.product.update({ where, data: value }))).toEqual(row);
  });

  test("changedValues leaves SQL's NULL and an empty text as they are", async () => {
    const { id } = await db.product.create({ data: { name: "Lid", blurb: "" } });
    const schema = forms.ProductUpdateSchema;
    const row = await db.product.findUnique({ where: { id } });
    const value = { ...(await resubmit(schema, row)), stock: 3 };
    const data = changedValues(schema, row, value);
    expect(data).toStrictEqual({ stock: 3 });
    await db.product.update({ where: { id }, data });
    expect(
      await db.$queryRaw`SELECT blurb, typeof(extras) AS extras FROM Product WHERE id = ${id}`,
    ).toEqual([{ blurb: "", extras: "null" }]);
  });

  test("an edit form loads its fields and its relation's, and no password hash", async () => {
    await db.note.create({ data: { title: "First", ownerId: ada.id } });
    const schema = forms.UserUpdateSchema.omit({ role: true }).extend({
      notes: z.array(forms.NoteUpdateSchema.pick({ title: true })),
      password: z.string(),
    });
    const select = selectFor(schema, { omit: ["password"] });
    expect(await db.user.findUnique({ where: { id: ada.id }, select })).toEqual({
      email: "ada@example.com",
      nickName: "ada",
      notes: [{ title: "First" }],
    });
  });
});

describe("errors from libsql", () => {
  const on = (model, options = {}) => ({
    schema: forms[`${model}CreateSchema`],
    constraints: forms[`${model}Constraints`],
    ...options,
  });
  const explain = async (query, options) => constraintErrors(await failure(query), options);
  const onFields = (fieldErrors) => ({ formErrors: [], fieldErrors });
  const onForm = (message) => ({ formErrors: [message], fieldErrors: {} });
  const DUPLICATE = onForm("Something with these details already exists");
  let note;
  beforeAll(async () => {
    const images = { create: { title: "Logo", blob: new Uint8Array(1) } };
    note = await db.note.create({ data: { title: "Taken", ownerId: ada.id, images } });
  });

  test("of two racing sign-ups one is saved, and the other is told on its mapped column", async () => {
    const signUp = async () => {
      const submission = await post(forms.UserCreateSchema, { email: "race@example.com" });
      return db.user.create({ data: submission.value }).then(
        () => submission.reply(),
        (error) => submission.reply(constraintErrors(error, on("User"))),
      );
    };
    const results = await Promise.all([signUp(), signUp()]);
    expect(results.map(({ status }) => status).sort()).toEqual(["error", "success"]);
    expect(results.find(({ status }) => status === "error")).toMatchObject({
      ...onFields({ email: ["Already in use"] }),
      values: { email: "race@example.com" },
    });
  });

  test("without the constraints, a snake-case column is found and another is not guessed", async () => {
    const options = { schema: forms.UserCreateSchema };
    const save = (data) => explain(db.user.create({ data }), options);
    expect(await save({ email: "a@example.com", nickName: "ada" })).toEqual(
      onFields({ nickName: ["Already in use"] }),
    );
    expect(await save({ email: ada.email })).toEqual(DUPLICATE);
  });

  test("a compound key marks those of its fields that the form has", async () => {
    const error = await failure(db.note.create({ data: { title: "Taken", ownerId: ada.id } }));
    const together = ["This combination is already in use"];
    const without = (mask) => on("Note", { schema: forms.NoteCreateSchema.omit(mask) });
    expect(constraintErrors(error, on("Note"))).toEqual(
      onFields({ ownerId: together, title: together }),
    );
    expect(constraintErrors(error, without({ ownerId: true }))).toEqual(
      onFields({ title: ["Already in use"] }),
    );
    expect(constraintErrors(error, without({ ownerId: true, title: true }))).toEqual(DUPLICATE);
  });

  test("a compound primary key is a unique key", async () => {
    const data = { noteId: note.id, authorId: ada.id };
    const { fieldErrors } = await explain(
      db.review.createMany({ data: [data, data] }),
      on("Review"),
    );
    expect(Object.keys(fieldErrors)).toEqual(["noteId", "authorId"]);
  });

  test("a nested write's error is not put on the parent's field of the same name", async () => {
    const images = { create: { title: "Logo", blob: new Uint8Array(1) } };
    const save = (tx) => tx.note.create({ data: { title: "New", ownerId: ada.id, images } });
    const error = await failure(db.$transaction(save));
    expect(constraintErrors(error, on("Note"))).toEqual(DUPLICATE);
    expect(constraintErrors(error, on("Image"))).toEqual(onFields({ title: ["Already in use"] }));
  });

  test("an index on an expression is found by its name", async () => {
    const data = { email: "b@example.com", nickName: "_ada_", role: "ADMIN" };
    const error = await failure(db.user.create({ data }));
    expect(constraintErrors(error, on("User"))).toEqual(DUPLICATE);
    expect(constraintErrors(error, on("User", { fields: { nick_trimmed: "nickName" } }))).toEqual(
      onFields({ nickName: ["Already in use"] }),
    );
  });

  test("a foreign key, which SQLite does not name, is known only if the model has one", async () => {
    expect(
      await explain(db.note.create({ data: { title: "x", ownerId: "?" } }), on("Note")),
    ).toEqual(onFields({ ownerId: ["This no longer exists. Choose another"] }));
    const data = { noteId: 999, authorId: ada.id };
    expect(await explain(db.review.create({ data }), on("Review"))).toEqual(
      onForm("Something that this refers to no longer exists"),
    );
  });

  test("deleting a row that is referred to does not blame its own foreign key", async () => {
    expect(await explain(db.note.delete({ where: { id: note.id } }), on("Note"))).toEqual(
      onForm("This is still in use elsewhere"),
    );
  });

  test("a raw query's violation is read too", async () => {
    const query = db.$executeRaw`INSERT INTO users (id, mail_addr, updatedAt) VALUES (1, ${ada.email}, 0)`;
    expect(await explain(query, on("User"))).toEqual(onFields({ email: ["Already in use"] }));
  });

  test("other errors are left alone", async () => {
    expect(await explain(db.user.delete({ where: { id: "?" } }), on("User"))).toBeUndefined();
    expect(await explain(db.user.create({ data: {} }), on("User"))).toBeUndefined();
  });
});

describe("types", () => {
  test("schemas and helpers fit Prisma's generated client", async () => {
    expect(await project.typeErrors("sqlite.types.ts")).toBe("");
  });

  test("the output has no any", async () => {
    expect(await readFile(project.path("forms/index.ts"), "utf8")).not.toMatch(/\bany\b/);
  });
});

import { PrismaPg } from "@prisma/adapter-pg";
import { constraintErrors, selectFor } from "formstead/prisma";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { accepted, failure, post, resubmit } from "./support/post";
import { startPostgres } from "./support/postgres";
import { fixture, generateProject } from "./support/project";

let project, forms, postgres, db, ada;
beforeAll(async () => {
  postgres = await startPostgres(await fixture("postgres.sql"));
  project = await generateProject("postgres.prisma");
  forms = project.forms;
  const { PrismaClient } = await project.load("client/client.ts");
  db = new PrismaClient({ adapter: new PrismaPg(postgres.connection) });
  ada = await db.account.create({
    data: { email: "ada@example.com", nickName: "ada", handle: "a" },
  });
});
afterAll(async () => {
  await db?.$disconnect();
  await postgres?.stop();
  await project?.remove();
});

describe("lists and native types", () => {
  const FILLED = {
    price: "1234567890123456789012345678.99",
    rank: "-32768",
    day: "2031-03-10",
    opens: "23:45",
    tags: ["a", "😀😀😀😀😀"],
    sizes: "LARGE",
    scores: ["0", "2"],
    counts: "-9223372036854775808",
    rates: [".5", "2."],
    dates: "2031-03-10T09:30Z",
    flags: ["on", "off"],
    extras: [`{"a":1}`, "2"],
    scans: new File(["hi"], "scan.txt"),
  };
  const exact = (row) => ({ ...row, price: row.price.toFixed(), rates: row.rates.map(String) });
  const create = async (slug, fields) => {
    const data = await accepted(forms.ListingCreateSchema, {
      slug,
      sellerId: `${ada.id}`,
      ...fields,
    });
    return exact(await db.listing.create({ data }));
  };

  test("a column that Prisma does not support is left out with a warning", () => {
    expect(project.output).toContain("warning: Listing.place is left out");
    expect(forms.ListingCreateSchema.shape).not.toHaveProperty("place");
  });

  test("a post is stored exactly", async () => {
    expect(await create("filled", FILLED)).toMatchObject({
      price: FILLED.price,
      rank: -32768,
      day: new Date("2031-03-10T00:00:00Z"),
      opens: new Date("1970-01-01T23:45:00Z"),
      tags: FILLED.tags,
      sizes: ["LARGE"],
      scores: [0, 2],
      counts: [-9223372036854775808n],
      rates: ["0.5", "2"],
      dates: [new Date("2031-03-10T09:30:00Z")],
      flags: [true, false],
      extras: [{ a: 1 }, 2],
      scans: [new TextEncoder().encode("hi")],
    });
  });

  test("a new form starts from the defaults, and a list with nothing ticked is empty", async () => {
    expect(
      forms.ListingCreateSchema.pick({ sizes: true, counts: true, rates: true }).parse({}),
    ).toEqual({
      sizes: ["SMALL"],
      counts: [9007199254740993n],
      rates: ["0.10000000000000000001", "2"],
    });
    expect(await create("sparse", {})).toMatchObject({
      price: "0.1",
      opens: new Date("1970-01-01T09:30:00Z"),
      tags: [],
      sizes: [],
    });
  });

  test("what the database would refuse or round is refused first", async () => {
    const fields = { price: "0.001", rank: "32768", batch: "1", tags: ["ok", "longer"] };
    const { fieldErrors } = (await post(forms.ListingUpdateSchema, fields)).reply();
    expect(Object.keys(fieldErrors)).toEqual(["price", "rank", "batch", "tags.1"]);
  });

  test("an edit keeps the lists that were not posted, and can empty one", async () => {
    const row = await create("edited", FILLED);
    const save = async (data) => exact(await db.listing.update({ where: { id: row.id }, data }));
    const schema = forms.ListingUpdateSchema;
    const loaded = await db.listing.findUnique({
      where: { id: row.id },
      select: selectFor(schema),
    });
    expect(await save(await resubmit(schema, loaded))).toEqual(row);
    expect(await accepted(schema, { "__rows.tags": "0", tags: "a" })).toEqual({ tags: ["a"] });
    expect(await save(await accepted(schema, { "__rows.tags": "0" }))).toEqual({
      ...row,
      tags: [],
    });
  });

  test("the schemas fit Prisma's input types", async () => {
    const strictest = { exactOptionalPropertyTypes: true, target: "ES2017" };
    expect(await project.typeErrors("postgres.types.ts", strictest)).toBe("");
  });
});

describe("errors from adapter-pg, which name only the index", () => {
  const blamed = async (model, data, options = {}) => {
    const error = await failure(db[model.toLowerCase()].create({ data }));
    expect(Object.keys(error.meta.driverAdapterError.cause.constraint)).toEqual(["index"]);
    const schema = forms[`${model}CreateSchema`];
    const constraints = forms[`${model}Constraints`];
    const { formErrors, fieldErrors } = constraintErrors(error, {
      schema,
      constraints,
      ...options,
    });
    return formErrors.length > 0 ? "form" : Object.keys(fieldErrors).join();
  };
  const UNAIDED = { constraints: undefined };

  test("a mapped column, and an index with a name of its own", async () => {
    expect(await blamed("Account", { email: ada.email })).toBe("email");
    expect(await blamed("Account", { email: "b@example.com", handle: "a" })).toBe("handle");
  });

  test("a compound key whose name was cut short", async () => {
    const data = { slug: "taken", sellerId: ada.id };
    await db.listing.create({ data });
    expect(await blamed("Listing", data)).toBe("sellerId,slug");
    expect(await blamed("Listing", data, UNAIDED)).toBe("form");
  });

  test("each of two foreign keys", async () => {
    expect(await blamed("Listing", { slug: "x", sellerId: 999 })).toBe("sellerId");
    expect(await blamed("Listing", { slug: "x", sellerId: ada.id, buyerId: 999 })).toBe("buyerId");
  });

  test("without the constraints, Prisma's own index names are read", async () => {
    const data = { email: "b@example.com", nickName: "ada" };
    expect(await blamed("Account", data, UNAIDED)).toBe("nickName");
    expect(await blamed("Listing", { slug: "x", sellerId: 999 }, UNAIDED)).toBe("sellerId");
  });

  test("an index that Prisma does not know is a form error until it is named", async () => {
    const data = { email: "ADA@example.com" };
    expect(await blamed("Account", data)).toBe("form");
    expect(await blamed("Account", data, { fields: { mail_any_case: "email" } })).toBe("email");
  });

  test("deleting a row that is referred to", async () => {
    const listings = { create: { slug: "kept" } };
    const { id } = await db.account.create({ data: { email: "c@example.com", listings } });
    const error = await failure(db.account.delete({ where: { id } }));
    expect(constraintErrors(error, { schema: forms.ListingCreateSchema })).toEqual({
      formErrors: ["This is still in use elsewhere"],
      fieldErrors: {},
    });
  });
});

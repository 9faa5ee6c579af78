import fc from "fast-check";
import { constraintErrors, formValues, selectFor } from "formstead/prisma";
import { describe, expect, test } from "vitest";
import * as z from "zod";

describe("constraintErrors", () => {
  const schema = z.object({ email: z.string(), teamId: z.string() });
  const constraints = {
    model: "User",
    keys: [
      { kind: "unique", name: "PRIMARY", columns: ["mail"], fields: ["email"] },
      { kind: "unique", name: "User_mail_key", columns: ["mail"], fields: ["email"] },
      { kind: "foreign", name: "User_team_fkey", columns: ["team"], fields: ["teamId"] },
    ],
  };
  const adapter = (constraint) => ({ driverAdapterError: { cause: { constraint } } });
  const duplicate = { code: "P2002", meta: adapter({ fields: ["email"] }) };

  // Shapes that neither database in these tests produces.
  test.each([
    ["P2002", { target: ["email"] }, ["email"]],
    ["P2002", { target: "User_mail_key" }, ["email"]],
    ["P2002", adapter({ fields: ['"mail"'] }), ["email"]],
    ["P2002", { modelName: "User", ...adapter({ index: "PRIMARY" }) }, ["email"]],
    ["P2002", { modelName: "Team", ...adapter({ index: "PRIMARY" }) }, []],
    ["P2002", undefined, []],
    ["P2003", { field_name: "User_team_fkey (index)" }, ["teamId"]],
    ["P2003", { constraint: "User_team_fkey" }, ["teamId"]],
    ["P2003", { modelName: "Team", ...adapter({ foreignKey: {} }) }, []],
  ])("%s with %j is on %j", (code, meta, names) => {
    const { fieldErrors, formErrors } = constraintErrors({ code, meta }, { schema, constraints });
    expect(Object.keys(fieldErrors)).toEqual(names);
    expect(formErrors).toHaveLength(1 - names.length);
  });

  test("a field may go by another name in the form", () => {
    const nested = z.object({ login: z.object({ address: z.string() }) });
    const fields = { email: "login.address" };
    expect(constraintErrors(duplicate, { schema: nested, fields }).fieldErrors).toEqual({
      "login.address": ["Already in use"],
    });
  });

  test("a refined schema and a union have fields too", () => {
    const union = z.union([z.object({ phone: z.string() }), schema]).refine(() => true);
    expect(constraintErrors(duplicate, { schema: union }).fieldErrors).toHaveProperty("email");
  });

  test("messages are replaceable, by text or by a function of the field", () => {
    const messages = { unique: (field) => `${field} vergeben`, foreignKeyForm: "Fehlt" };
    expect(constraintErrors(duplicate, { schema, messages }).fieldErrors).toEqual({
      email: ["email vergeben"],
    });
    expect(constraintErrors({ code: "P2003" }, { schema, messages }).formErrors).toEqual(["Fehlt"]);
  });

  test("anything else that is thrown is left alone", () => {
    const check = (thrown) => constraintErrors(thrown, { schema }) === undefined;
    fc.assert(fc.property(fc.anything(), check), { seed: 1 });
  });

  test("whatever a violation holds, it gives one message, on the form or on one of its fields", () => {
    const names = fc.constantFrom("constructor", "__proto__", "email", "User_toString_key", "");
    const check = (target) => {
      const error = { code: "P2002", meta: { modelName: "User", target } };
      const { formErrors, fieldErrors } = constraintErrors(error, { schema });
      expect([[], ["email"]]).toContainEqual(Object.keys(fieldErrors));
      expect([...formErrors, ...Object.values(fieldErrors)]).toHaveLength(1);
    };
    const targets = fc.oneof(fc.jsonValue(), names, fc.array(names));
    fc.assert(fc.property(targets, check), { seed: 1 });
  });
});

describe("selectFor", () => {
  test("objects and lists of objects are relations; other values are columns", () => {
    const schema = z.object({
      tags: z.array(z.string()),
      prefs: z.record(z.string(), z.string()),
      data: z.json(),
      photos: z.array(z.file()),
      team: z.object({ name: z.string() }).nullish(),
      ways: z.array(z.union([z.object({ iban: z.string() }), z.object({ bic: z.string() })])),
    });
    expect(selectFor(schema.refine(() => true))).toEqual({
      tags: true,
      prefs: true,
      data: true,
      team: { select: { name: true } },
      ways: { select: { iban: true, bic: true } },
    });
  });

  test("a secret is refused at any depth, until it is omitted or declared open", () => {
    const owner = z.object({ name: z.string(), passwordHash: z.string() });
    const schema = z.object({ owner, token: z.string().meta({ secret: false }) });
    expect(() => selectFor(schema)).toThrow(`Pass { omit: ["owner.passwordHash"] }`);
    expect(selectFor(schema, { omit: ["owner.passwordHash"] })).toEqual({
      owner: { select: { name: true } },
      token: true,
    });
  });

  test("a schema that cannot be selected says why", () => {
    const tree = z.object({ name: z.string(), children: z.lazy(() => z.array(tree)) });
    expect(() => selectFor(tree)).toThrow(`"children", which contains itself`);
    expect(() => selectFor(z.string())).toThrow("Pass an object schema");
    const images = z.array(z.object({ file: z.file() }));
    expect(() => selectFor(z.object({ images }))).toThrow("no field to load in images");
  });
});

test("formValues keeps only what the form shows, and gives text fields text", () => {
  const schema = z.object({
    day: z.iso.date(),
    password: z.string(),
    notes: z.array(z.object({ title: z.string(), blob: z.file() })),
    absent: z.string(),
  });
  const row = {
    id: 1,
    day: new Date("2030-03-10"),
    password: "hash",
    notes: [{ id: 2, title: "First", blob: new Uint8Array(1) }],
  };
  expect(formValues(schema, row)).toStrictEqual({ day: "2030-03-10", notes: [{ title: "First" }] });
});

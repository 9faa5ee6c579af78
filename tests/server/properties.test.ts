import fc from "fast-check";
import assert from "node:assert";
import { expect, test } from "vitest";
import { blankValues } from "../../src/schema/blank";
import { validateValues } from "../../src/schema/validate";
import { dottedName } from "../../src/schema/values";
import { encode, parseForm } from "../../src/server";
import { restoreValues } from "../../src/wire/restore";
import { anyForms, runs, validForms } from "../schema/arbitraries";

const timeZone = "Asia/Tokyo";

async function inBrowser(schema, values) {
  const verdict = await validateValues(schema, values, { timeZone });
  if (verdict.success) return { value: verdict.value };
  const errors = new Map();
  for (const { name: spelt, message } of verdict.issues) {
    const name = dottedName(spelt);
    errors.set(name, [...new Set([...(errors.get(name) ?? []), message])]);
  }
  return { errors: Object.fromEntries(errors) };
}

async function onServer(schema, values) {
  const submission = await parseForm(encode(values), { schema, timeZone });
  if (submission.status === "success") return { value: submission.value };
  const { formErrors, fieldErrors } = submission.reply();
  return { errors: { ...fieldErrors, ...(formErrors.length && { "": formErrors }) } };
}

test("decoding what was encoded gives the same values", async () => {
  await fc.assert(
    fc.asyncProperty(validForms, async ({ schema, values }) => {
      expect(await onServer(schema, values)).toEqual({ value: values });
    }),
    runs(500),
  );
});

test("form state gets the verdict and the messages of its submission, and is not changed", async () => {
  await fc.assert(
    fc.asyncProperty(anyForms, async ({ schema, values }) => {
      const before = fc.stringify(values);
      expect(await inBrowser(schema, values)).toEqual(await onServer(schema, values));
      expect(fc.stringify(values)).toBe(before);
    }),
    runs(1000),
  );
});

test("no message is in a programmer's words", async () => {
  await fc.assert(
    fc.asyncProperty(anyForms, async ({ schema, values }) => {
      const { errors = {} } = await onServer(schema, values);
      for (const message of Object.values(errors).flat()) {
        expect(message).not.toMatch(/^$|expected \w+,|undefined|Invalid input|\{limit\}/);
      }
    }),
    runs(300),
  );
});

test("a schema that has been compiled for heavy use gives the same results", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(validForms, anyForms), async ({ schema, values, other }) => {
      const first = [await onServer(schema, values), await onServer(schema, other)];
      for (let use = 0; use < 25; use++) await parseForm(new FormData(), { schema });
      expect([await onServer(schema, values), await onServer(schema, other)]).toEqual(first);
    }),
    runs(150),
  );
});

test("a reply is plain JSON, and restoring it loses nothing", async () => {
  await fc.assert(
    fc.asyncProperty(validForms, async ({ schema, values }) => {
      const current = blankValues(schema, values);
      const before = await inBrowser(schema, current);
      const result = (await parseForm(encode(current), { schema })).reply();
      assert.deepStrictEqual(JSON.parse(JSON.stringify(result)), result);
      expect(await inBrowser(schema, restoreValues(schema, result, { current }))).toEqual(before);
    }),
    runs(400),
  );
});

import { expect, test } from "vitest";
import { z } from "zod";
import { blankValues } from "../../src/schema/blank";
import { CLEAR_TEXT, STORED_KEY } from "../../src/schema/stored-secret";
import { validateValues } from "../../src/schema/validate";
import { constraintsFor, parseForm } from "../../src/server";
import { restoreValues } from "../../src/wire/restore";
import { outcome, post } from "./post";

const mark = { secret: true, keepIfBlank: true };
const schema = z.strictObject({
  key: z.string().nullable().exactOptional().meta(mark),
  hash: z
    .string()
    .transform((text) => `#${text}`)
    .exactOptional()
    .meta(mark),
});

test.each([
  ["key=&hash=", {}],
  ["key=a&hash=b", { key: "a", hash: "#b" }],
  [`key=&key=${CLEAR_TEXT}`, { key: null }],
  [`key=a&key=${CLEAR_TEXT}`, { key: "a" }],
  [`hash=${CLEAR_TEXT}`, { errors: { hash: ["Required"] } }],
])("%s", async (query, expected) => {
  expect(await outcome(schema, query)).toStrictEqual(expected);
});

test("null keeps it in a form's state, and removes it in JSON", async () => {
  const state = blankValues(schema, { [STORED_KEY]: { key: true } });
  expect(state[STORED_KEY]).toEqual({ key: true });
  expect((await validateValues(schema, { ...state, key: null })).value).toStrictEqual({});
  expect((await parseForm({ key: null }, { schema })).value).toStrictEqual({ key: null });
  expect(constraintsFor(schema, "hash")).toEqual({});
});

test("the request to remove it comes back, and what was typed does not", async () => {
  const result = (await post(schema, `key=${CLEAR_TEXT}&hash=b`)).reply();
  expect(result.values).toEqual({ key: CLEAR_TEXT });
  const current = { key: "", hash: "", [STORED_KEY]: { key: true } };
  expect(restoreValues(schema, result, { current })).toEqual({ ...current, key: CLEAR_TEXT });
});

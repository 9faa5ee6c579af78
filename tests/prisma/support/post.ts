import { formValues } from "formstead/prisma";
import { encode, parseForm } from "formstead/server";
import { expect } from "vitest";
import { blankValues } from "../../../src/schema/blank";
import { validateValues } from "../../../src/schema/validate";

/** Posts fields as a browser would. An array is a repeated name. */
export function post(schema, fields: Record<string, string | File | (string | File)[]>) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    for (const each of [value].flat()) body.append(name, each);
  }
  return parseForm(new Request("http://localhost/", { method: "POST", body }), { schema });
}

/** The value of a post that must succeed. */
export async function accepted(schema, fields) {
  const submission = await post(schema, fields);
  if (submission.status !== "success") throw new Error(JSON.stringify(submission.reply()));
  return submission.value;
}

/** What a query that must fail throws. */
export function failure(query: PromiseLike<unknown>) {
  return query.then(
    () => Promise.reject(new Error("The query succeeded")),
    (error) => error,
  );
}

/** Loads a row into form state and submits it untouched. Browser and server must agree. */
export async function resubmit(schema, row) {
  const state = blankValues(schema, formValues(schema, row));
  const submission = await parseForm(encode(state), { schema });
  expect(submission.reply().fieldErrors).toEqual({});
  expect(await validateValues(schema, state)).toMatchObject({ value: submission.value });
  return submission.value;
}

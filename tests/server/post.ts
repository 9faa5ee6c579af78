import { z } from "zod";
import { parseForm } from "../../src/server";

/** Submits a query string, or a list of entries. */
export function post(schema, entries, options = {}) {
  if (typeof entries === "string")
    return parseForm(new URLSearchParams(entries), { schema, ...options });
  const formData = new FormData();
  for (const [name, value] of entries) formData.append(name, value);
  return parseForm(formData, { schema, ...options });
}

/** The value of a successful submission, or its errors by name. */
export async function outcome(schema, entries, options = {}) {
  const submission = await post(schema, entries, options);
  if (submission.status === "success") return submission.value;
  const { formErrors, fieldErrors } = submission.reply();
  return { errors: { ...fieldErrors, ...(formErrors.length && { "": formErrors }) } };
}

/** What one field makes of what is posted for it: its value, or `refused(message)`. */
export async function readField(schema, posted, options = {}) {
  const entries = [posted ?? []].flat().map((value) => ["a", value]);
  const result = await outcome(z.object({ a: schema }), entries, options);
  return result.errors ? result : result.a;
}

export const refused = (...messages) => ({ errors: { a: messages } });

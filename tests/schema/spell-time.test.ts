import { expect, it } from "vitest";
import { z } from "zod";
import { encode, parseForm } from "formstead/server";

async function read(at, text) {
  const schema = z.object({ at });
  const submission = await parseForm(encode({ at: text }), { schema, timeZone: "Asia/Tokyo" });
  return submission.status === "success" ? submission.value.at : undefined;
}

it.each([
  [z.iso.time(), "09:30", "09:30"],
  [z.iso.time({ precision: 3 }), "09:30:15", "09:30:15.000"],
  [z.iso.datetime({ local: true, precision: 0 }), "2026-03-10T09:30", "2026-03-10T09:30:00"],
  [z.iso.datetime({ precision: 0 }), "2026-03-10T09:30", "2026-03-10T00:30:00Z"],
  [z.iso.datetime().optional(), "2026-03-10T09:30", "2026-03-10T00:30:00.000Z"],
  [z.string(), "2026-03-10T09:30", "2026-03-10T09:30"],
])("reads a native input's time as the schema spells it (%#)", async (schema, text, value) => {
  expect(await read(schema, text)).toBe(value);
});

it.each(["2026-03-10", "2026-02-30T09:30", "2026-03-10T09:30:00+02:00", "09:30"])(
  "leaves %s for z.iso.datetime() to refuse",
  async (text) => expect(await read(z.iso.datetime(), text)).toBeUndefined(),
);

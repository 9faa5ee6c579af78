import { afterEach, expect, test } from "vitest";
import { z } from "zod";
import { post, readField, refused } from "../server/post";

afterEach(() => void z.config({ ...z.locales.en(), customError: undefined }));

const file = new File(["hello"], "a.txt", { type: "text/plain" });

test.each([
  ["Name the project", z.string().min(1, "Name the project"), ""],
  ["Name the project", z.string().trim().max(9, "Long").nonempty("Name the project"), undefined],
  ["At least 3", z.string().min(3, { error: ({ minimum }) => `At least ${minimum}` }), ""],
  ["Your email", z.email("Your email"), ""],
  ["Your email", z.string().email("Your email"), ""],
  ["Digits", z.string().regex(/^\d+$/, "Digits"), ""],
  ["Required", z.string().regex(/^\d*$/, "Digits").max(3, "Long"), ""],
  ["How many?", z.number("How many?"), "x"],
  ["Accept the terms", z.literal(true, "Accept the terms"), undefined],
  ["Enter at least 2 characters", z.string().min(2), "a"],
  ["Enter at most 1 character", z.string().max(1), "ab"],
  ["Enter exactly 6 characters", z.string().length(6), "a"],
  ["Enter an email address, like name@example.com", z.email(), "a"],
  ["Enter a web address, like https://example.com", z.url(), "a"],
  ["Enter this in the right format", z.uuid(), "a"],
  ["Start with $&", z.string().startsWith("$&"), "a"],
  ["Enter a whole number", z.int(), "1.5"],
  ["Enter 18 or more", z.number().min(18), "1"],
  ["Enter more than 0", z.number().positive(), "0"],
  ["Enter 5 or less", z.bigint().max(5n), "6"],
  ["Enter a multiple of 0.5", z.number().multipleOf(0.5), "0.3"],
  ["Enter January 1, 2026 or later", z.date().min(new Date("2026-01-01")), "2025-01-01"],
  ["Include at least 2 items", z.array(z.string()).min(2), undefined],
  ["Include at least 2 items", z.array(z.string()).min(2), "a"],
  ["Choose a file of type image/png", z.file().mime("image/png"), file],
  ["Choose a file of at least 2 MB", z.file().min(2_000_000), file],
  ["Enter a valid value", z.string().refine(() => false), "a"],
])("%s (%#)", async (message, schema, posted) => {
  expect(await readField(schema, posted)).toEqual(refused(message));
});

test("the table can be replaced, refusals included, and the schema's own message still wins", async () => {
  const messages = {
    required: "Pflichtfeld",
    min: "Mindestens {limit}",
    limitEntries: (limit) => `Höchstens ${limit} Einträge`,
  };
  expect(await readField(z.string(), "", { messages })).toEqual(refused("Pflichtfeld"));
  expect(await readField(z.number().min(2), "1", { messages })).toEqual(refused("Mindestens 2"));
  expect(await readField(z.string().min(1, "Own"), "", { messages })).toEqual(refused("Own"));
  const { reply } = await post(z.object({}), "a&b", { messages, limits: { entries: 1 } });
  expect(reply().formErrors).toEqual(["Höchstens 1 Einträge"]);
});

test("the app's Zod locale is honoured", async () => {
  z.config(z.locales.de());
  const schema = z.string().min(2);
  expect(await readField(schema, "a")).toEqual(
    refused(schema.safeParse("a").error.issues[0].message),
  );
  expect(await readField(schema, "", { messages: { required: "Pflichtfeld" } })).toEqual(
    refused("Pflichtfeld"),
  );
});

test("the app's error map is honoured where it has something to say", async () => {
  z.config({ customError: ({ code }) => (code === "too_small" ? "More, please" : undefined) });
  expect(await readField(z.number().min(2), "1")).toEqual(refused("More, please"));
  expect(await readField(z.number(), "x")).toEqual(refused("Enter a number"));
});

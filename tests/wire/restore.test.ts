import { expect, test } from "vitest";
import { z } from "zod";
import { isWithheld, restoreValues } from "../../src/wire/restore";
import { post } from "../server/post";

async function restored(field, query) {
  const schema = z.object({ a: field });
  return restoreValues(schema, (await post(schema, query)).reply()).a;
}

test.each([
  ["a=7.25", z.number(), 7.25],
  ["a=7.50", z.number(), "7.50"],
  ["a=abc", z.number(), "abc"],
  ["a=", z.number().default(8), ""],
  ["a=7,25&__locale.a=de", z.number(), 7.25],
  ["a=7,25&__locale.a=en-GB", z.number(), "7,25"],
  ["a=7.25&__locale.a=de", z.number(), "7.25"],
  ["a=yes", z.boolean(), true],
  ["", z.boolean().default(true), false],
  ["a=2", z.literal([1, 2]), 2],
  ["a=2026-03-10", z.date(), new Date("2026-03-10")],
  ["a=2026-03-10T09:30", z.date(), "2026-03-10T09:30"],
  ["a=x%0D%0Ay", z.string(), "x\ny"],
  ["a=1", z.array(z.literal([1, 2])), [1]],
  ["", z.array(z.string()).default(["x"]), []],
  ["a.1.n=1", z.array(z.object({ n: z.number() })), [{ n: "" }, { n: 1 }]],
  ["a=1,2", z.preprocess((text) => text.split(","), z.array(z.number())), "1,2"],
])("%s comes back as it was typed (%#)", async (query, field, expected) => {
  expect(await restored(field, query)).toEqual(expected);
});

test("withheld fields keep what the form holds now", async () => {
  const schema = z.object({
    name: z.string(),
    note: z.string(),
    password: z.string(),
    photos: z.array(z.file()),
    rows: z.array(z.object({ scan: z.file(), pin: z.string() })),
  });
  const file = new File(["x"], "x.png");
  const current = {
    name: "old",
    note: "n",
    password: "p",
    photos: [file],
    rows: [{ scan: file, pin: "1" }],
  };
  const entries = Object.entries({
    name: "new",
    note: "n",
    password: "p",
    photos: file,
    "rows.0.pin": "1",
  });
  const result = (await post(schema, entries)).reply({ hideFields: ["note"] });

  expect(Object.keys(current).filter((name) => isWithheld(schema, result, name))).toEqual([
    "note",
    "password",
    "photos",
  ]);
  expect(restoreValues(schema, result, { current })).toEqual({ ...current, name: "new" });
  expect(restoreValues(schema, result)).toMatchObject({
    password: "",
    photos: [],
    rows: [{ scan: null, pin: "" }],
  });
});

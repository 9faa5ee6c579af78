import { act, render, screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { expectNoAxeViolations } from "../support/axe";
import { danglingIds } from "../support/links";
import { group, said, tap } from "../lists/harness";
import { auto, bothWays, control, open, optionsOf, outline } from "./harness";

const everything = z.object({
  fullName: z.string().min(1),
  email: z.email().meta({ title: "Work email", description: "We never share it." }),
  site: z.url().describe("Yours.").optional(),
  password: z.string(),
  bio: z.string().max(2000),
  age: z.int(),
  views: z.bigint(),
  born: z.date(),
  seen: z.date().meta({ format: "date-time" }),
  day: z.iso.date(),
  opens: z.iso.time(),
  sent: z.iso.datetime(),
  agreed: z.literal(true),
  member: z.boolean().nullable().default(null),
  plan: z.enum(["FREE", "PAY_MONTHLY"]),
  seats: z.literal([1, 2]),
  topics: z.array(z.enum(["news", "offers"])),
  version: z.literal(3),
  photo: z.file(),
  address: z.object({ city: z.string() }).and(z.object({ zip: z.string() })),
  point: z.tuple([z.number().meta({ title: "X" }), z.number().meta({ title: "Y" })]),
  scores: z.record(z.enum(["art"]), z.number()),
  code: z.union([z.number(), z.string()]),
  tags: z.set(z.string()),
});

const typed = {
  "Full name": ["text", "Ada"],
  "Work email": ["email", "a@b.co"],
  Site: ["url", ""],
  Password: ["password", "pw"],
  Bio: ["textarea", "a\nb"],
  Age: ["text", "0"],
  Views: ["text", "9007199254740993"],
  Born: ["date", "1815-12-10"],
  Seen: ["datetime-local", "2026-03-10T09:30"],
  Day: ["date", "2026-03-10"],
  Opens: ["time", "09:30"],
  Sent: ["datetime-local", "2026-03-10T09:30"],
  Agreed: ["checkbox"],
  Member: ["select-one", "off"],
  Plan: ["select-one", "PAY_MONTHLY"],
  Seats: ["select-one", "2"],
  News: ["checkbox"],
  Offers: ["checkbox"],
  Photo: ["file"],
  City: ["text", "Bath"],
  Zip: ["text", "007"],
  X: ["text", "1"],
  Y: ["text", "2.5"],
  Art: ["text", "9"],
  Code: ["text", "12"],
};

describe.each(bothWays)("%s", (way) => {
  test("each type has its field, and what is entered is saved", async () => {
    const page = open[way](everything);
    expect(outline()).toEqual(Object.entries(typed).map(([label, [type]]) => `${label}: ${type}`));
    expect(said(control("Work email"))).toBe("We never share it.");
    expect(said(control("Site"))).toBe("Yours.");
    expect(group("Address")).toContainElement(control("Zip"));
    expect(danglingIds()).toEqual([]);
    await expectNoAxeViolations();

    await page.press("Add tag");
    page.fill(control("Tag 1"), "one");
    for (const [label, [, text]] of Object.entries(typed))
      if (text) page.fill(control(label), text);
    for (const label of ["Agreed", "Offers"]) act(() => control(label).click());
    await userEvent.upload(control("Photo"), new File(["x"], "x.txt"));
    expect(await page.save()).toEqual({
      fullName: "Ada",
      email: "a@b.co",
      password: "pw",
      bio: "a\nb",
      age: 0,
      views: 9007199254740993n,
      born: new Date("1815-12-10"),
      seen: new Date("2026-03-10T09:30Z"),
      day: "2026-03-10",
      opens: "09:30",
      sent: expect.stringMatching(/^2026-03-10T09:30:00(\.000)?Z$/),
      agreed: true,
      member: false,
      plan: "PAY_MONTHLY",
      seats: 2,
      topics: ["offers"],
      version: 3,
      photo: expect.any(File),
      address: { city: "Bath", zip: "007" },
      point: [1, 2.5],
      scores: { art: 9 },
      code: 12,
      tags: new Set(["one"]),
    });
  }, 60_000);

  test("a question that may stay unanswered starts so, in a new row too", async () => {
    const asked = z.object({ member: z.boolean().nullable() });
    const page = open[way](asked.extend({ rows: z.array(asked) }));
    await page.press("Add row");
    expect(await page.save()).toEqual({ member: null, rows: [{ member: null }] });
  });

  test("an optional object that is left blank is absent", async () => {
    const page = open[way](z.object({ address: z.object({ city: z.string() }).optional() }));
    expect(await page.save()).toEqual({});
  });
});

test("options have words, and a blank only where blank is an answer", () => {
  const schema = z.object({
    size: z.enum({ Small: 1, ExtraLarge: 2 }).default(1),
    tier: z.union([z.literal("a").meta({ title: "Basic" }), z.literal("pro_plus")]).optional(),
    money: z.enum(["USD", "EUR"]).nullable(),
    member: z.boolean().nullable(),
  });
  const fields = { money: { optionLabels: { EUR: "Euro" } } };
  render(auto(schema, { fields, defaultValues: { tier: "a", money: "USD" } }));
  expect(optionsOf("Size")).toEqual(["Small", "Extra large"]);
  expect(optionsOf("Tier")).toEqual(["Choose…", "Basic", "Pro plus"]);
  expect(optionsOf("Money")).toEqual(["Choose…", "USD", "Euro"]);
  expect(optionsOf("Member")).toEqual(["Choose…", "Yes", "No"]);
});

test("a failed submit shows the summary and each field's error", async () => {
  render(auto(z.object({ name: z.string(), guests: z.array(z.string()).min(1, "Invite one") })));
  await tap("Submit");
  await expect
    .poll(() => document.activeElement)
    .toBe(await screen.findByRole("group", { name: /problem/ }));
  expect([said(control("Name")), said(group("Guests"))]).toEqual(["Required", "Invite one"]);
  await expectNoAxeViolations();
});

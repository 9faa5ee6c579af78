import { screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { bothWays, control, open, optionsOf, outline } from "./harness";

const TEAMS = [
  { value: 12345, label: "Design" },
  { value: 7, label: "Sales" },
];
const schema = z.object({ teamId: z.int().nullable() });
const defaultValues = { teamId: 12345 };
const loadOptions = async (query) => TEAMS.filter(({ label }) => label.includes(query));

describe.each(bothWays)("%s", (way) => {
  test("options make a foreign key a select, named after what it points at", async () => {
    const page = open[way](schema, { defaultValues, fields: { teamId: { options: TEAMS } } });
    expect(optionsOf("Team")).toEqual(["Choose…", "Design", "Sales"]);
    page.fill(control("Team"), "7");
    expect(await page.save()).toEqual({ teamId: 7 });
    page.fill(control("Team"), "");
    expect(await page.save()).toEqual({ teamId: null });
  });

  test.each([{ options: TEAMS.slice(1) }, { loadOptions }, { loadOptions, options: [] }])(
    "a stored key that is not among the options is kept",
    async (teamId) => {
      const page = open[way](schema, { defaultValues, fields: { teamId } });
      expect(await page.save()).toEqual(defaultValues);
    },
  );

  test("options for a list of keys are checkboxes", async () => {
    const page = open[way](z.object({ categoryIds: z.array(z.int()) }), {
      defaultValues: { categoryIds: [7] },
      fields: { categoryIds: { options: TEAMS } },
    });
    screen.getByRole("group", { name: "Categories" });
    await userEvent.click(control("Design"));
    expect((await page.save()).categoryIds.toSorted()).toEqual([12345, 7]);
  });

  test("z.stringbool() is a checkbox, and false while it is not ticked", async () => {
    const page = open[way](z.object({ news: z.stringbool() }));
    expect(outline()).toEqual(["News: checkbox"]);
    expect(await page.save()).toEqual({ news: false });
    await userEvent.click(control("News"));
    expect(await page.save()).toEqual({ news: true });
  });

  test("an id and a year are not grouped as amounts are", () => {
    const numbers = z.object({ teamId: z.int(), modelYear: z.int(), paid: z.int() });
    open[way](numbers, { defaultValues: { teamId: 12345, modelYear: 2030, paid: 12345 } });
    const shown = ["Team ID", "Model year", "Paid"].map((label) => control(label).value);
    expect(shown).toEqual(["12345", "2030", "12,345"]);
  });

  test("a stored text with a line break gets a textarea, whatever draws one line", () => {
    open[way](z.object({ note: z.string() }), {
      defaultValues: { note: "a\nb" },
      components: { text: () => null },
    });
    expect(outline()).toEqual(["Note: textarea"]);
  });
});

test("a loader makes it a search", async () => {
  const page = open["with scripts"](schema, { fields: { teamId: { loadOptions } } });
  await userEvent.type(screen.getByRole("combobox", { name: "Team" }), "Sal");
  await userEvent.click(await screen.findByRole("option", { name: "Sales" }));
  expect(await page.save()).toEqual({ teamId: 7 });
});

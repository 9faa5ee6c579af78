import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { button, save } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { active, cities, city, input, listed, many, one, option, status } from "./combobox-harness";
import * as page from "./rich-harness";

const { chips, parsed, press, show, showServed } = page;

test("search ignores case and accents, and the value keeps its type", async () => {
  const { saved } = show(city());
  await userEvent.type(input(), "PA");
  expect(listed()).toEqual(["Paris", "Parma", "São Paulo"]);
  expect(page.announced()).toBe("3 options");
  await expectNoAxeViolations();
  await press("{ArrowDown}");
  expect(active()).toBe("São Paulo");
  await userEvent.fill(input(), "lodz");
  await press("{Enter}");
  expect([input().value, listed(), saved]).toEqual(["Łódź", [], []]);
  await press("{Enter}");
  await expect.poll(() => saved).toEqual([{ city: 2 }]);
});

test("text that matches nothing says so, and neither submits nor changes the value", async () => {
  const { form, saved } = show(city(), { schema: one, defaults: { city: 0 } });
  await userEvent.fill(input(), "zzz");
  await press("{Enter}");
  expect([status(), saved]).toEqual(["No matches", []]);
  await expectNoAxeViolations();
  await userEvent.tab();
  expect([input().value, form.getValues("city")]).toEqual(["東京", 0]);
});

test("a label typed in full is taken on leaving; emptying the box or Clear blanks it", async () => {
  const { form } = show(city(), { schema: one, defaults: { city: 1 } });
  await userEvent.fill(input(), "paris");
  act(() => input().blur());
  expect(form.getValues("city")).toBe(3);
  await userEvent.clear(input());
  await userEvent.tab();
  expect(await parsed(one)).toEqual({});
  await userEvent.click(input());
  await userEvent.click(option("東京"));
  expect(await parsed(one)).toEqual({ city: 0 });
  await userEvent.click(button("Clear"));
  expect([input().value, await parsed(one)]).toEqual(["", {}]);
});

test("Escape gives the chosen label back, and a disabled option cannot be chosen", async () => {
  const { form } = show(city(), { schema: one, defaults: { city: 2 } });
  await userEvent.click(input());
  expect(active()).toBe("Łódź");
  await userEvent.click(option("Parma"), { force: true });
  await press("parma{Enter}");
  expect(listed()).toEqual(["Parma"]);
  await press("{Escape}{Escape}");
  expect([input().value, form.getValues("city")]).toEqual(["Łódź", 2]);
});

test("a list in the schema takes several, which toggle and can be removed", async () => {
  const { saved } = show(city(), { schema: many });
  await userEvent.type(input(), "par{Enter}sao{Enter}{ArrowDown}");
  await userEvent.click(option("東京"));
  await userEvent.click(option("Łódź"));
  await userEvent.click(option("Paris"));
  expect(chips()).toEqual(["São Paulo", "東京", "Łódź"]);
  expect(screen.getAllByRole("option", { selected: true })).toHaveLength(3);
  await expectNoAxeViolations();
  await press("{Escape}{Backspace}");
  await save();
  await expect.poll(() => saved).toEqual([{ city: [1, 0] }]);
  expect(await parsed(many)).toEqual(saved[0]);
});

test("the Enter that confirms composed text chooses nothing", async () => {
  const { form, saved } = show(city(), { schema: one });
  await userEvent.click(input());
  await page.composeAndConfirm("東");
  expect([form.getValues("city"), listed(), saved]).toEqual(["", ["東京"], []]);
  await press("{Enter}");
  expect(form.getValues("city")).toBe(0);
});

test("5,000 options draw a few dozen rows, and each can be reached", async () => {
  const options = Array.from({ length: 5000 }, (_, value) => ({ value, label: `Place ${value}` }));
  const { form } = show(city({ options }), { schema: one, defaults: { city: 2500 } });
  const rows = () => [...document.querySelectorAll("[role=option]")];
  await userEvent.click(input());
  await expect.element(option("Place 2500")).toBeInViewport();
  await press("{End}");
  await expect.element(option("Place 4999")).toBeInViewport();
  expect(option("Place 4999").getAttribute("aria-posinset")).toBe("5000");

  const list = screen.getByRole("listbox", { name: "Suggestions" });
  const seen = new Set<string | null>();
  for (let row = 0; row < 5030; row += 30) {
    list.scrollTop = row * 32;
    act(() => void list.dispatchEvent(new Event("scroll")));
    expect(rows().length).toBeLessThan(40);
    for (const drawn of rows()) seen.add(drawn.textContent);
  }
  expect(seen.size).toBe(5000);

  await userEvent.fill(input(), "432");
  await userEvent.click(option("Place 4321"));
  expect(form.getValues("city")).toBe(4321);
});

test("a value that is set before its options load is kept, then labelled", async () => {
  const { update, form } = show(city({ options: [], loading: true }), { schema: one });
  act(() => form.setValue("city", 3));
  await userEvent.click(input());
  expect(status()).toBe("Loading…");
  await userEvent.tab();
  expect(await parsed(one)).toEqual({ city: 3 });
  update(city());
  expect(input().value).toBe("Paris");
});

test("before scripts it is a select, whose choice and focus the combobox takes over", async () => {
  const { form, hydrate } = showServed(city(), { defaults: { city: null } });
  expect([input().tagName, await parsed(one)]).toEqual(["SELECT", {}]);
  input().focus();
  await userEvent.selectOptions(input(), "Paris");
  expect(await parsed(one)).toEqual({ city: 3 });
  await hydrate();
  expect([input().tagName, input().value, form.getValues("city")]).toEqual(["INPUT", "Paris", 3]);
  expect(input()).toHaveFocus();
});

test("before scripts a chosen value is posted, also if its option is disabled or missing", async () => {
  const field = city({ options: cities, multiple: true });
  const { hydrate } = showServed(field, { schema: many, defaults: { city: [99, 4] } });
  expect(await parsed(many)).toEqual({ city: [99, 4] });
  await hydrate();
  expect(await parsed(many)).toEqual({ city: [99, 4] });
});

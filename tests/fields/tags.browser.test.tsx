import { act, fireEvent, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { TagsField } from "formstead";
import { button, save } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import * as page from "./rich-harness";

const { chips, parsed, press, show, showServed } = page;
const schema = z.object({ tags: z.array(z.string().max(12)) });
const field = <TagsField name="tags" label="Tags" />;
const input = () => screen.getByRole<HTMLInputElement>("textbox", { name: "Tags" });
const holding = (...tags: string[]) => ({ schema, defaults: { tags } });

test("Enter, a comma and leaving each add a tag; Enter in an empty box submits", async () => {
  const { saved } = show(field, { schema });
  await userEvent.type(input(), "red{Enter}deep blue, green");
  expect([chips(), saved]).toEqual([["red", "deep blue"], []]);
  await userEvent.tab();
  await userEvent.type(input(), "{Enter}");
  await expect.poll(() => saved).toEqual([{ tags: ["red", "deep blue", "green"] }]);
  expect(await parsed(schema)).toEqual(saved[0]);
});

test("a submit from code takes the text that is still in the box", async () => {
  const { saved } = show(field, { schema });
  await userEvent.type(input(), "red");
  act(() => input().form!.requestSubmit());
  await expect.poll(() => saved).toEqual([{ tags: ["red"] }]);
});

test("a reset drops the text that is still in the box", async () => {
  const { form } = show(field, holding("a"));
  await userEvent.type(input(), "red");
  act(() => form.reset());
  expect([chips(), input().value]).toEqual([["a"], ""]);
});

test("a pasted list is split, and a repeat is explained", async () => {
  show(field, holding("a"));
  await page.paste(input(), 'a\r\nb\t"c, d"; e');
  expect(chips()).toEqual(["a", "b", "c, d", "e"]);
  expect(page.announced()).toBe("Added b, c, d, e");
  await press("b{Enter}");
  expect(screen.getByText("b is already in the list")).toBeVisible();
});

test.each([
  ["ltr", "{ArrowLeft}"],
  ["rtl", "{ArrowRight}"],
])("tags are removed by keyboard (%s)", async (dir, back) => {
  show(<div dir={dir}>{field}</div>, holding("a", "b", "c", "d"));
  await userEvent.type(input(), `{Backspace}${back}${back}`);
  expect(button("Remove b")).toHaveFocus();
  await press("{Delete}");
  expect([chips(), page.announced()]).toEqual([["a", "c"], "Removed b"]);
  expect(button("Remove c")).toHaveFocus();
  await press("{Backspace}x");
  expect([chips(), input().value]).toEqual([["a"], "x"]);
  await userEvent.click(button("Remove a"));
  expect([chips(), input().value]).toEqual([[], "x"]);
  expect(input()).toHaveFocus();
});

test("the Enter that confirms composed text only ends the composition", async () => {
  const { saved } = show(field, { schema });
  await userEvent.click(input());
  await page.composeAndConfirm("東京");
  // Safari's order: the composition has ended when the key arrives.
  fireEvent.keyDown(input(), { key: "Enter", keyCode: 229 });
  expect([chips(), input().value, saved]).toEqual([[], "東京", []]);
  await press("{Enter}");
  await page.composeAndConfirm("大阪、");
  expect([chips(), input().value]).toEqual([["東京", "大阪"], ""]);
});

test("the tag that the schema refuses is marked", async () => {
  show(field, holding("fine", "far too long a tag"));
  await save();
  await expect.poll(page.message).toBe("Enter at most 12 characters");
  const marked = screen.getAllByRole("listitem").map((chip) => "invalid" in chip.dataset);
  expect(marked).toEqual([false, true]);
  expect(input()).toHaveFocus();
  await expectNoAxeViolations();
});

test("without scripts the list is one text, and late scripts let typing go on", async () => {
  const { hydrate, saved } = showServed(field, holding("a", "Smith, Jo"));
  expect(await parsed(schema)).toEqual({ tags: ["a", "Smith, Jo"] });
  await userEvent.type(input(), "{End}, b, gre");
  expect(await parsed(schema)).toEqual({ tags: ["a", "Smith, Jo", "b", "gre"] });
  await hydrate();
  await press("en");
  await save();
  await expect.poll(() => saved).toEqual([{ tags: ["a", "Smith, Jo", "b", "green"] }]);
});

test("an optional list that is emptied is posted as empty, with and without scripts", async () => {
  const optional = z.object({ tags: z.array(z.string()).optional() });
  const { hydrate } = showServed(field, { schema: optional, defaults: { tags: ["a"] } });
  await userEvent.clear(input());
  expect(await parsed(optional)).toEqual({ tags: [] });
  await hydrate();
  expect(await parsed(optional)).toEqual({ tags: [] });
});

test.each([
  ["Smith, Jo\nLee, Al\n", ["Smith, Jo", "Lee, Al"]],
  ["Smith, Jo\r\nLee, Al", ["Smith, Jo", "Lee, Al"]],
])("a spreadsheet's column gives a tag for each cell: %j", async (text, tags) => {
  show(field, { schema });
  await page.paste(input(), text);
  expect(chips()).toEqual(tags);
});

test("a screen reader is told what the box holds, and its buttons are a toolbar", () => {
  show(field, holding("a", "b"));
  expect(input()).toHaveAccessibleDescription("Has a, b");
  expect(screen.getByRole("toolbar")).toContainElement(button("Remove b"));
});

test("the server's input stays and follows the tags, for Firefox to restore", async () => {
  const { hydrate } = showServed(field, holding("a"));
  const served = input();
  await hydrate();
  await userEvent.type(input(), "b,");
  expect([served.isConnected, served.value, served.name]).toEqual([true, "a, b", ""]);
  expect(served).not.toBeVisible();
});

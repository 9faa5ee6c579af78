import { fireEvent } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { MaskedField } from "formstead";
import { insertText, paste, press } from "./rich-harness";
import { answer, mountField, serveField } from "./suite/field-form";

const PHONE = "+1 (000) 000-0000";
const setup = { schema: z.string() };
const field = (mask: string, props = {}) => (
  <MaskedField name="answer" label="Answer" mask={mask} {...props} />
);

test("the caret stays with an edit in the middle, which can be undone and done again", async () => {
  const form = mountField(field("000-000"), setup);
  await userEvent.type(answer(), "12x345");
  expect([answer().value, answer().inputMode]).toEqual(["123-45", "numeric"]);
  await press("{Home}{ArrowRight}9");
  expect([answer().value, answer().selectionStart]).toEqual(["192-345", 2]);
  await press("{Control>}z{/Control}");
  expect([answer().value, form.value()]).toEqual(["123-45", "123-45"]);
  await press("{Control>}{Shift>}z{/Shift}{/Control}");
  expect(form.value()).toBe("192-345");
  await press("{Backspace}");
  expect([answer().value, answer().selectionStart]).toEqual(["123-45", 1]);
});

test("a typed dash stays in view, and each edit is reported once", async () => {
  const onValueChange = vi.fn();
  mountField(field("00-00", { onValueChange }), setup);
  await userEvent.type(answer(), "12-");
  expect(answer().value).toBe("12-");
  await press("3");
  expect(onValueChange.mock.calls.flat()).toEqual(["1", "12", "12-3"]);
});

const arrivals = {
  "a paste": (text: string) => paste(answer(), text),
  "a suggestion": (text: string) => insertText(text),
  autofill: (text: string) => fireEvent.input(answer(), { target: { value: text } }),
  "a test's change event": (text: string) =>
    fireEvent.change(answer(), { target: { value: text } }),
};

test.each(Object.entries(arrivals))("a number from %s is masked", async (_, arrive) => {
  const form = mountField(field(PHONE), setup);
  for (const text of [
    "4155550100",
    "+14155550100",
    "(415) 555-0100",
    "1-415-555-0100",
    "４１５５５５０１００",
  ]) {
    await form.set("");
    answer().focus();
    await arrive(text);
    expect([answer().value, form.value()], text).toEqual(Array(2).fill("+1 (415) 555-0100"));
  }
});

test("letters become capitals where the mask says so, with scripts off and on", async () => {
  const page = serveField(field("A0A 0A0"), setup);
  await userEvent.type(answer(), "k1a");
  expect(await page.posted()).toBe("K1A");
  await page.hydrate();
  await press("0b1");
  expect(await page.save()).toBe("K1A 0B1");
});

test.each([
  ["4155550100", "+1 (415) 555-0100"],
  ["+44 20 7946 0958", "+44 20 7946 0958"],
])("a stored %s is saved as %s, with scripts off and on", async (start, saved) => {
  const page = serveField(field(PHONE), { ...setup, start });
  expect([answer().value, await page.posted()]).toEqual([saved, saved]);
  await page.hydrate();
  expect([answer().value, await page.save()]).toEqual([saved, saved]);
});

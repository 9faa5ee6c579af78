import { fireEvent, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { OtpField } from "formstead";
import { insertText, parsed, paste, press, show, showServed } from "./rich-harness";

const schema = z.object({ otp: z.string().length(6) });
const code = (props = {}) => <OtpField name="otp" label="Code" {...props} />;
const input = () => screen.getByRole<HTMLInputElement>("textbox", { name: "Code" });
const boxes = () => [...document.querySelectorAll("[data-slot=otp-slot]")];

const arrivals = {
  "one input event": (text: string) => insertText(text),
  "a paste": (text: string) => paste(input(), text),
  autofill: (text: string) => fireEvent.input(input(), { target: { value: text } }),
};

test.each(Object.entries(arrivals))("a code is kept whole from %s", async (_, arrive) => {
  const { form } = show(code(), { schema });
  await userEvent.type(input(), "99");
  for (const [text, held] of [
    ["012345", "012345"],
    ["054 321", "054321"],
    ["G-００１１２２", "001122"],
  ] as const) {
    await arrive(text);
    expect(form.getValues("otp")).toBe(held);
    expect(boxes().map((box) => box.textContent)).toEqual([...held]);
  }
});

test.each(Object.entries(arrivals))("%s over a full code completes it again", async (_, arrive) => {
  const onComplete = vi.fn();
  const { form } = show(code({ onComplete }), { schema });
  await userEvent.type(input(), "999999");
  // Typing over the last digit, once input-otp has selected it, does not complete the code.
  await expect.poll(() => input().selectionStart).toBe(5);
  await press("8");
  expect(form.getValues("otp")).toBe("999998");
  await arrive("012 345");
  await expect.poll(() => onComplete.mock.calls).toEqual([["999999"], ["012345"]]);
});

test("the row is as wide as its boxes, unless a class widens it", () => {
  const width = (index) => document.querySelectorAll("[data-slot=otp-input]")[index]!.clientWidth;
  show(code(), { schema });
  show(code({ controlClassName: "max-w-none" }), { schema });
  expect(width(0)).toBe(264);
  expect(width(1)).toBeGreaterThan(264);
});

test("typing skips what is no digit, completes once, and Enter submits", async () => {
  const onComplete = vi.fn();
  const { saved } = show(code({ onComplete }), { schema });
  await userEvent.type(input(), "01x2-39{Backspace}45{Enter}");
  await expect.poll(() => saved).toEqual([{ otp: "012345" }]);
  expect(onComplete.mock.calls).toEqual([["012345"]]);
  expect([input().autocomplete, input().inputMode]).toEqual(["one-time-code", "numeric"]);
});

test("onComplete can submit the whole code", async () => {
  const { saved } = show(code({ onComplete: () => input().form!.requestSubmit() }), { schema });
  await paste(input(), "012345");
  await expect.poll(() => saved).toEqual([{ otp: "012345" }]);
});

test("the schema gives the length, and letters can be allowed", async () => {
  const { form } = show(code({ characters: "alphanumeric" }), {
    schema: z.object({ otp: z.string().length(8) }),
  });
  expect(boxes()).toHaveLength(8);
  await paste(input(), "AB12-cd34");
  expect(form.getValues("otp")).toBe("AB12cd34");
});

test("before scripts a code with a space is refused by the browser, not posted cut short", async () => {
  showServed(code(), { schema });
  await paste(input(), "012 345");
  expect(input().validity.patternMismatch).toBe(true);
});

test("before scripts the typed text can be seen, and typing goes on when they come", async () => {
  const { hydrate, saved } = showServed(code(), { schema });
  await userEvent.type(input(), "012");
  expect(getComputedStyle(input()).color).not.toBe("rgba(0, 0, 0, 0)");
  await hydrate();
  await press("345{Enter}");
  await expect.poll(() => saved).toEqual([{ otp: "012345" }]);
  expect(await parsed(schema)).toEqual(saved[0]);
});

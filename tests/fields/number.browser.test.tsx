import { act, fireEvent, screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FormsteadProvider, NumberField } from "formstead";
import { save } from "../form/harness";
import { message, parsed, press, show, showServed } from "./rich-harness";

const schema = z.object({ n: z.number() });
const input = () => screen.getByRole<HTMLInputElement>("spinbutton", { name: "Amount" });
const amount = (props = {}) => <NumberField name="n" label="Amount" {...props} />;
const euros = { locale: "de-DE", formatOptions: { style: "currency", currency: "EUR" } };

describe.each([
  ["en-GB", "0", { n: 0 }],
  ["en-GB", "", { n: ["Required"] }],
  ["en-GB", "abc", { n: ["Enter a number"] }],
  ["en-GB", "-", { n: ["Enter a number"] }],
  ["en-GB", "7,25", { n: ["Check the decimal and thousands separators"] }],
  ["de-DE", "7,25", { n: 7.25 }],
  ["de-DE", "1.234,5", { n: 1234.5 }],
  ["ar-EG", "١٢٫٥", { n: 12.5 }],
])("%s reads %j over a default of 8", (locale, text, outcome) => {
  const setup = { schema, defaults: { n: 8 } };
  async function expectOutcome(saved: unknown[]) {
    await save();
    await expect.poll(() => saved[0] ?? { n: [message()] }).toEqual(outcome);
    expect(await parsed(schema)).toEqual(outcome);
    if (!saved.length) expect(input().value).toBe(text);
  }

  test("with scripts", async () => {
    const { saved } = show(amount({ locale }), setup);
    await userEvent.fill(input(), text);
    await expectOutcome(saved);
  });

  test("without scripts, and when they come late", async () => {
    const { saved, hydrate } = showServed(amount({ locale }), setup);
    await userEvent.fill(input(), text);
    expect(await parsed(schema)).toEqual(outcome);
    await hydrate();
    expect(input().value).toBe(text);
    await expectOutcome(saved);
  });
});

test("typing is left alone, and the number is formatted on leaving", async () => {
  const { form } = show(amount(euros), { schema });
  input().focus();
  let typed = "";
  for (const key of "-01234,50") {
    await press(key);
    expect(input().value).toBe((typed += key));
  }
  expect(form.getValues("n")).toBe(-1234.5);
  await userEvent.tab();
  expect(input().value).toBe("-1.234,50\u00a0€");
});

test("a formatted number can be edited digit by digit, or typed over", async () => {
  const { form } = show(amount(), { schema, defaults: { n: 7250 } });
  expect(input().value).toBe("7,250");
  await userEvent.click(input());
  await press("{End}1");
  expect(form.getValues("n")).toBe(72501);
  await userEvent.tab();
  await userEvent.tab({ shift: true });
  await press("3");
  expect(form.getValues("n")).toBe(3);
});

test("formatting rounds nothing, and a percentage is a fraction", async () => {
  const { form, update } = show(amount(euros), { schema, defaults: { n: 1.23456 } });
  expect(input().value).toBe("1,23456\u00a0€");
  update(amount({ formatOptions: { style: "percent" } }));
  expect(input().value).toBe("123.456%");
  await userEvent.fill(input(), "1.1");
  expect(form.getValues("n")).toBe(0.011);
  await press("{ArrowUp}");
  expect(input().value).toBe("2.1%");
});

test("arrow keys follow the schema, unless the field has its own limits", async () => {
  const bounded = z.object({ n: z.number().positive().max(0.3).multipleOf(0.1) });
  const { form, update } = show(amount(), { schema: bounded });
  const after = async (keys: string) => (await press(keys), form.getValues("n"));
  input().focus();
  expect(await after("{ArrowDown}")).toBe(0.1);
  expect(await after("{ArrowUp}{ArrowUp}{ArrowUp}")).toBe(0.3);
  expect(await after("{PageDown}")).toBe(0.1);
  expect(input().inputMode).toBe("decimal");
  update(amount({ min: -5, max: 20, step: 5 }));
  expect(await after("{ArrowUp}")).toBe(5);
  expect(await after("{PageDown}")).toBe(-5);
  expect(input().getAttribute("aria-valuemax")).toBe("20");
  expect(await after("x{ArrowUp}")).toBe("-5x");
});

test("a bigint and a decimal string keep every digit", async () => {
  const exact = z.object({ n: z.bigint(), d: z.string() });
  const fields = (
    <>
      {amount()}
      {amount({ name: "d", label: "Decimal" })}
    </>
  );
  const { saved } = show(fields, { schema: exact });
  await userEvent.fill(input(), "9007199254740993");
  await userEvent.fill(screen.getByLabelText("Decimal"), "0.12345678901234567890");
  await save();
  const value = { n: 9007199254740993n, d: "0.12345678901234567890" };
  await expect.poll(() => saved).toEqual([value]);
  expect(await parsed(exact)).toEqual(value);
});

test("the provider's locale applies, and a disabled field posts its number", async () => {
  const field = <FormsteadProvider locale="de-DE">{amount({ disabled: true })}</FormsteadProvider>;
  showServed(field, { schema, defaults: { n: 1.234 } });
  expect(input().value).toBe("1,234");
  expect(await parsed(schema)).toEqual({ n: 1.234 });
});

test("a server whose ICU spells the number differently keeps its text", async () => {
  const { hydrate, form } = showServed(amount({ locale: "fr-FR" }), {
    schema,
    defaults: { n: 1234.5 },
  });
  const older = input().value.replace(/\s/, "\u00a0");
  expect(older).not.toBe(input().value);
  for (const name of ["value", "aria-valuetext"]) input().setAttribute(name, older);
  await hydrate();
  expect(input().value).toBe(older);
  expect(form.getValues("n")).toBe(1234.5);
  act(() => form.setValue("n", 2));
  expect(input().value).toBe("2");
});

test("the field's own rules run beside the check for text", async () => {
  show(amount({ rules: { validate: (n: number) => n % 2 === 0 || "Even, please" } }));
  await userEvent.fill(input(), "3");
  await save();
  await expect.poll(message).toBe("Even, please");
});

test("under plain useForm: a number, null for a blank, and an error for other text", async () => {
  const { form, saved, hydrate } = showServed(amount({ locale: "de-DE" }), {
    defaults: { n: null },
  });
  await userEvent.fill(input(), "7,250");
  input().setSelectionRange(1, 1);
  await hydrate();
  expect([form.getValues("n"), input().value, input().selectionStart]).toEqual([7.25, "7,250", 1]);
  await userEvent.fill(input(), "abc");
  await save();
  await expect.poll(message).toBe("Enter a number");
  await userEvent.clear(input());
  await save();
  await expect.poll(() => saved).toEqual([{ n: null }]);
});

describe("steppers", () => {
  const bounded = z.object({ n: z.int().min(0).max(5) });
  const stepper = (name: string) => screen.getByRole("button", { name });

  test("step within the limits, and leave the focus in the input", async () => {
    const { form } = show(amount({ steppers: true }), { schema: bounded, defaults: { n: 1 } });
    await userEvent.click(stepper("Decrease"));
    expect(stepper("Decrease")).toHaveAttribute("aria-disabled", "true");
    await userEvent.dblClick(stepper("Increase"));
    expect([form.getValues("n"), input().value]).toEqual([2, "2"]);
    expect(input()).toHaveFocus();
  });

  test("go on while one is held, and a finger brings up no keyboard", async () => {
    const { form } = show(amount({ steppers: true }), { schema: bounded, defaults: { n: 1 } });
    fireEvent.pointerDown(stepper("Increase"), { pointerType: "touch" });
    await expect.poll(() => form.getValues("n")).toBe(5);
    fireEvent.pointerUp(stepper("Increase"));
    expect(input()).not.toHaveFocus();
  });
});

test.each([
  [z.number(), 0.30000000000000004],
  [z.number(), 1e-7],
  [z.number(), 1e21],
  [z.number(), -Number.MAX_SAFE_INTEGER],
  [z.bigint(), -(2n ** 63n)],
])("a stored number comes back exactly, with scripts off and on (%#)", async (n, stored) => {
  const exact = z.object({ n });
  const { hydrate } = showServed(amount(euros), { schema: exact, defaults: { n: stored } });
  expect(await parsed(exact)).toEqual({ n: stored });
  await hydrate();
  expect(await parsed(exact)).toEqual({ n: stored });
});

test("a percentage under preprocess is a fraction on both sides", async () => {
  const wrapped = z.object({ n: z.preprocess((value) => value, z.number()) });
  const { saved } = show(amount({ formatOptions: { style: "percent" } }), { schema: wrapped });
  await userEvent.fill(input(), "45");
  await save();
  await expect.poll(() => saved).toEqual([{ n: 0.45 }]);
  expect(await parsed(wrapped)).toEqual({ n: 0.45 });
});

import { render } from "@testing-library/react";
import { useForm } from "react-hook-form";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { z } from "zod";
import { DateField, Form } from "formstead";
import {
  answer,
  formElement,
  message,
  mountField,
  press,
  serveField,
  tabIn,
} from "./suite/field-form";

const field = (props = {}) => <DateField name="answer" label="Answer" {...props} />;
const setZone = (timezoneId: string) => cdp().send("Emulation.setTimezoneOverride", { timezoneId });
const MARCH_10 = new Date("2026-03-10");

describe.each([
  ["Asia/Tokyo", -540, "2026-03-10T00:30:00.000Z"],
  ["America/Los_Angeles", 420, "2026-03-10T16:30:00.000Z"],
])("in a browser in %s", (timeZone, offset, halfPastNine) => {
  beforeAll(async () => {
    await setZone(timeZone);
    expect(MARCH_10.getTimezoneOffset()).toBe(offset);
  });
  afterAll(() => setZone(""));

  it.each([{}, { timeZone }])("10 March stays 10 March, with %o", async (options) => {
    const page = serveField(field(), { schema: z.date(), options });
    await userEvent.fill(answer(), "2026-03-10");
    expect(await page.posted()).toEqual(MARCH_10);
    await page.hydrate();
    await userEvent.fill(answer(), "2026-03-11");
    expect(await page.save()).toEqual(new Date("2026-03-11"));
    await page.set(MARCH_10);
    expect(answer().value).toBe("2026-03-10");
    expect(await page.posted()).toEqual(MARCH_10);
  });

  it("shows a moment on the day that it falls on in the form's zone", () => {
    const start = new Date(2026, 2, 10, offset < 0 ? 0 : 23);
    mountField(field(), { schema: z.date(), start, options: { timeZone } });
    expect(answer().value).toBe("2026-03-10");
  });

  it.each([
    ["a Date", z.date(), new Date(halfPastNine)],
    ["ISO text in UTC", z.iso.datetime({ precision: 3 }), halfPastNine],
    ["local ISO text", z.iso.datetime({ local: true }), "2026-03-10T09:30"],
  ])("holds a date-time in the form's zone as %s", async (_, schema, value) => {
    const form = mountField(field({ type: "datetime-local" }), { schema, options: { timeZone } });
    await userEvent.fill(answer(), "2026-03-10T09:30");
    expect(form.value()).toEqual(value);
    expect(await form.posted()).toEqual(value);
    await form.set("");
    await userEvent.fill(answer(), "2020-01-01T00:00");
    await form.set(value);
    expect(answer().value).toBe("2026-03-10T09:30");
  });

  it("reads a date-time as UTC when the form names no zone", async () => {
    const form = mountField(field({ type: "datetime-local" }), { schema: z.date() });
    await userEvent.fill(answer(), "2026-03-10T09:30");
    expect(await form.save()).toEqual(new Date("2026-03-10T09:30Z"));
  });
});

it.each([
  [z.iso.date(), "date", "2026-03-10", "2026-03-10"],
  [z.iso.time(), "time", "09:30", "09:30"],
  [z.iso.time({ precision: 0 }), "time", "09:30", "09:30:00"],
  [z.iso.datetime(), "datetime-local", "2026-03-10T09:30", "2026-03-10T09:30:00.000Z"],
])("takes its type and its spelling from the schema (%#)", async (schema, type, text, value) => {
  const page = serveField(field(), { schema });
  expect(answer().type).toBe(type);
  await userEvent.fill(answer(), text);
  expect(await page.posted()).toBe(value);
  await page.hydrate();
  expect(await page.save()).toBe(value);
});

it("does not rewrite an hour that the clocks skip", async () => {
  const options = { timeZone: "America/Los_Angeles" };
  const form = mountField(field({ type: "datetime-local" }), { schema: z.date(), options });
  await userEvent.fill(answer(), "2026-03-08T02:30");
  expect(answer().value).toBe("2026-03-08T02:30");
  expect(form.value()).toEqual(new Date("2026-03-08T10:30Z"));
});

it("has the schema's limits before scripts load", async () => {
  serveField(field(), { schema: z.date().min(MARCH_10) });
  await userEvent.fill(answer(), "2026-03-09");
  expect(formElement().checkValidity()).toBe(false);
});

describe("a half-typed date", () => {
  it.each(["useZodForm", "useForm"] as const)("keeps its other parts under %s", async (hook) => {
    const form = mountField(field(), { schema: z.date(), hook, start: new Date("2026-03-03") });
    await tabIn();
    await userEvent.keyboard("{Backspace}");
    expect(answer().validity.badInput).toBe(true);
    // Firefox wipes every part when this attribute changes.
    expect(answer()).toHaveAttribute("value", "2026-03-03");
    await userEvent.keyboard("0303");
    expect(await form.save()).toEqual(new Date("2026-03-03"));
  });

  it("does not bring the whole date back when a plain form element is reset", async () => {
    function Plain() {
      return (
        <Form {...useForm({ defaultValues: { answer: "" } })}>
          <form>
            {field()}
            <button type="reset">Reset</button>
          </form>
        </Form>
      );
    }
    render(<Plain />);
    await userEvent.type(answer(), "03032026{Backspace}");
    expect(answer().validity.badInput).toBe(true);
    await press("Reset");
    await expect.poll(() => [answer().value, answer().validity.badInput]).toEqual(["", false]);
  });

  it("is refused though the field is optional, and goes with a reset", async () => {
    const form = mountField(field(), { schema: z.date().optional() });
    await tabIn();
    await userEvent.keyboard("03");
    await press("Save");
    await expect.poll(message).toMatch(/date/);
    expect(answer().validity.badInput).toBe(true);
    await press("Reset");
    expect(answer().validity.badInput).toBe(false);
    expect(await form.save()).toBeUndefined();
  });

  it("is blank again once its last part is deleted", async () => {
    const form = mountField(field(), { schema: z.date().nullable() });
    await tabIn();
    await userEvent.keyboard("{ArrowUp}{Backspace}");
    expect(await form.save()).toBeNull();
  });

  it("is not wiped when scripts arrive", async () => {
    const page = serveField(field(), { schema: z.date() });
    await tabIn();
    await userEvent.keyboard("0303");
    await page.hydrate();
    await userEvent.keyboard("2026");
    expect(await page.save()).toEqual(new Date("2026-03-03"));
  });
});

it.each([
  [new Date(0), MARCH_10, null],
  ["2020-01-01", "2026-03-10", ""],
  [null, "2026-03-10", null],
  [undefined, "2026-03-10", ""],
])("under plain useForm, holds what its default (%o) suggests", async (start, value, blank) => {
  const form = mountField(field(), { schema: z.unknown(), hook: "useForm", start });
  await userEvent.fill(answer(), "2026-03-10");
  expect(form.value()).toEqual(value);
  await userEvent.fill(answer(), "");
  expect(form.value()).toBe(blank);
});

it.each([
  [z.iso.time(), "13:45:12.345", "14:00", "14:00"],
  [
    z.date().meta({ format: "date-time" }),
    new Date("2026-03-10T13:45:12.345Z"),
    "2026-03-10T14:00",
    new Date("2026-03-10T14:00Z"),
  ],
])(
  "without scripts, a time with seconds is kept or changed (%#)",
  async (schema, start, text, value) => {
    const page = serveField(field(), { schema, start });
    expect(await page.posted()).toEqual(start);
    await userEvent.fill(answer(), text);
    expect(formElement().checkValidity()).toBe(true);
    expect(await page.posted()).toEqual(value);
  },
);

it.each([
  [z.date(), undefined, "Time zone: UTC"],
  [z.iso.datetime(), "America/New_York", "Time zone: America/New York"],
  [z.iso.datetime({ local: true }), "America/New_York", ""],
])("a date-time names the zone that it is read in (%#)", (schema, timeZone, description) => {
  serveField(field({ type: "datetime-local" }), { schema, options: { timeZone } });
  expect(answer().ariaDescribedByElements?.[0]?.textContent ?? "").toBe(description);
});

it.each([
  ["date", "2026-03-11"],
  ["datetime-local", "2026-03-11T08:30"],
  ["time", "08:30"],
])("a Date as the limit of a %s is shown in the form's zone", (type, text) => {
  const limit = new Date("2026-03-10T23:30:15Z");
  const options = { timeZone: "Asia/Tokyo" };
  serveField(field({ type, min: limit, max: limit }), { schema: z.date(), options });
  expect([answer().min, answer().max]).toEqual([text, text]);
});

it("asks for four digits when the year is 26", async () => {
  mountField(field(), { schema: z.date() });
  await tabIn();
  await userEvent.keyboard("030326");
  await press("Save");
  await expect.poll(message).toMatch(/four digits|4 digits/);
});

it("an empty date is lighter than a filled one", async () => {
  const form = mountField(field(), { schema: z.date() });
  const empty = getComputedStyle(answer()).color;
  await form.set(MARCH_10);
  expect(getComputedStyle(answer()).color).not.toBe(empty);
});

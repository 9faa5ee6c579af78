import { screen } from "@testing-library/react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { z } from "zod";
import { DateField, DateRangeField, FormsteadProvider } from "formstead";
import { expectNoAxeViolations } from "../support/axe";
import { press } from "./rich-harness";
import {
  answer,
  item,
  message,
  mountField,
  press as pressButton,
  serveField,
} from "./suite/field-form";

const march = (day: number) => new Date(Date.UTC(2026, 2, day));
const button = (name: string | RegExp) => screen.getByRole("button", { name });
const day = (number: number) => screen.getByLabelText(new RegExp(`March ${number}, 2026`));
const dialog = () => screen.queryByRole("dialog", { name: "Calendar" });

async function open() {
  await userEvent.click(button("Open calendar"));
  // The first opening loads the calendar's code.
  await screen.findByRole("grid", {}, { timeout: 20_000 });
}

describe("DateField's calendar", () => {
  const field = (props = {}) => <DateField name="answer" label="Answer" {...props} />;
  const setup = { schema: z.date(), start: march(10) };

  test.each(["America/Los_Angeles", "Pacific/Kiritimati"])(
    "picks a day by keyboard in %s",
    async (timezoneId) => {
      await cdp().send("Emulation.setTimezoneOverride", { timezoneId });
      onTestFinished(
        async () => void (await cdp().send("Emulation.setTimezoneOverride", { timezoneId: "" })),
      );
      const form = mountField(field(), { ...setup, options: { timeZone: timezoneId } });
      await open();
      await expect.poll(() => day(10)).toHaveFocus();
      expect(day(10)).toHaveAccessibleName("Tuesday, March 10, 2026, selected");
      await press("{ArrowRight}{ArrowDown}{Enter}");
      expect([form.value(), answer().value, dialog()]).toEqual([march(18), "2026-03-18", null]);
      expect(button("Open calendar")).toHaveFocus();
      expect(form.saved).toEqual([]);
    },
  );

  test("closes on Escape or a click outside, and only then has the field been left", async () => {
    const form = mountField(field(), setup);
    answer().focus();
    await open();
    await expectNoAxeViolations();
    await userEvent.click(button("Next month"));
    await press("{Escape}");
    expect([dialog(), form.value()]).toEqual([null, march(10)]);
    expect(button("Open calendar")).toHaveFocus();
    expect(item()).not.toHaveAttribute("data-touched");
    await open();
    await userEvent.click(button("Before"));
    expect(dialog()).toBeNull();
    expect(item()).toHaveAttribute("data-touched");
  });

  test("offers no day outside its limits or among its disabled days", async () => {
    const disabledDays = ["2026-03-12", { from: march(16), to: march(17) }];
    const schema = z.date().min(new Date("2026-03-04T09:00Z"));
    mountField(field({ max: march(20), disabledDays }), { ...setup, schema });
    expect(answer().max).toBe("2026-03-20");
    await open();
    const offered = [4, 5, 11, 12, 15, 16, 17, 18, 20, 21].filter((one) =>
      day(one).matches(":enabled"),
    );
    expect(offered).toEqual([5, 11, 15, 18, 20]);
    expect(button("Next month")).toHaveAttribute("aria-disabled", "true");
  });

  test("reaches a far year by its lists, and keeps the time of a date-time", async () => {
    const options = { timeZone: "Asia/Tokyo" };
    const start = "2026-03-09T23:30:00.000Z";
    const form = mountField(field(), { schema: z.iso.datetime(), start, options });
    await open();
    expect(day(10)).toHaveAccessibleName(/selected/);
    await userEvent.selectOptions(screen.getByRole("combobox", { name: "Year" }), "1985");
    await userEvent.click(button(/March 2, 1985/));
    expect([answer().value, form.value()]).toEqual([
      "1985-03-02T08:30",
      "1985-03-01T23:30:00.000Z",
    ]);
  });

  test.each([
    ["en-US", "ltr", "Sunday", "March 2026", 11],
    ["de-DE", "ltr", "Montag", "März 2026", 11],
    ["ar-EG", "rtl", "السبت", "مارس ٢٠٢٦", 9],
  ])("follows %s", async (locale, dir, firstWeekday, month, dayToTheRight) => {
    const form = mountField(
      <FormsteadProvider locale={locale}>
        <div dir={dir}>{field()}</div>
      </FormsteadProvider>,
      setup,
    );
    await open();
    const grid = screen.getByRole("grid", { name: month });
    expect(grid.querySelector("th")).toHaveAttribute("aria-label", firstWeekday);
    await expect.poll(() => grid.contains(document.activeElement)).toBe(true);
    await press("{ArrowRight}{Enter}");
    expect(form.value()).toEqual(march(dayToTheRight));
  });

  test.each([{ calendar: false }, { readOnly: true }, { type: "time" }])(
    "is left out with %o",
    (props) => {
      mountField(field(props), setup);
      expect(screen.queryByRole("button", { name: "Open calendar" })).toBeNull();
    },
  );
});

describe("DateRangeField", () => {
  const field = (props = {}) => <DateRangeField name="answer" label="Answer" {...props} />;
  const schema = z.object({ from: z.date(), to: z.date() });
  const setup = { schema, start: { from: march(2), to: march(4) } };
  const end = (name: string) => screen.getByLabelText<HTMLInputElement>(name);

  test("posts name.from and name.to", () => {
    const { container } = serveField(field(), setup);
    expect([...new FormData(container.querySelector("form")!)]).toEqual([
      ["answer.from", "2026-03-02"],
      ["answer.to", "2026-03-04"],
    ]);
  });

  test("two picks in either order make a range, and one alone changes nothing", async () => {
    const onValueChange = vi.fn();
    const form = mountField(field({ onValueChange }), setup);
    await open();
    await expectNoAxeViolations();
    await userEvent.click(day(25));
    expect(screen.getByText("Choose the last day")).toBeVisible();
    await press("{Escape}");
    await open();
    await userEvent.click(day(20));
    await userEvent.click(day(10));
    const range = { from: march(10), to: march(20) };
    expect([onValueChange.mock.calls, dialog()]).toEqual([[[range]], null]);
    expect([end("From").value, end("To").value]).toEqual(["2026-03-10", "2026-03-20"]);
    expect(await form.posted()).toEqual(range);
  });

  test("with excludeDisabled, neither picks nor presets span a disabled day", async () => {
    const presets = [
      { label: "First week", from: "2026-03-01", to: "2026-03-07" },
      { label: "All March", from: march(1), to: march(31) },
    ];
    const disabledDays = (one: Date) => one.getUTCDate() === 15;
    const text = z.object({ from: z.iso.date(), to: z.iso.date() });
    const form = mountField(field({ presets, disabledDays, excludeDisabled: true }), {
      schema: text,
    });
    await open();
    expect(button("All March")).toBeDisabled();
    await userEvent.click(button("First week"));
    expect(form.value()).toEqual({ from: "2026-03-01", to: "2026-03-07" });
    await open();
    expect(button("First week")).toHaveAttribute("aria-pressed", "true");
    for (const picked of [10, 20, 22]) await userEvent.click(day(picked));
    expect(await form.save()).toEqual({ from: "2026-03-20", to: "2026-03-22" });
  });

  test("marks the end that is at fault, and drops the error once it is mended", async () => {
    const ordered = schema.refine(({ from, to }) => from <= to, {
      error: "Too early.",
      path: ["to"],
    });
    mountField(field(), { schema: ordered, start: { from: march(4), to: march(2) } });
    await pressButton("Save");
    await expect.poll(message).toBe("Too early.");
    expect([end("From").ariaInvalid, end("To").ariaInvalid]).toEqual(["false", "true"]);
    expect(end("To")).toHaveAccessibleDescription("Too early.");
    expect(end("To")).toHaveFocus();
    await userEvent.fill(end("From"), "2026-03-01");
    await expect.poll(message).toBe("");
  });

  test("an optional range that is emptied is absent, and half a range is refused", async () => {
    const form = mountField(field(), { ...setup, schema: schema.optional() });
    await userEvent.fill(end("To"), "");
    await pressButton("Save");
    await expect.poll(message).toBe("Required");
    await userEvent.fill(end("From"), "");
    expect([await form.save(), await form.posted()]).toEqual([undefined, undefined]);
  });

  test("sends a day that was filled in with no event", async () => {
    const form = mountField(field(), setup);
    end("To").value = "2026-03-09";
    expect(await form.save()).toEqual({ from: march(2), to: march(9) });
  });
});

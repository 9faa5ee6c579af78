import fc from "fast-check";
import { expect, it } from "vitest";
import { showDate } from "../../src/core/inputs/date/date-text";
import { readDate } from "../../src/schema/dates";

const zones = fc.constantFrom(
  undefined,
  "Asia/Tokyo",
  "America/Los_Angeles",
  "Pacific/Kiritimati",
  "Asia/Kathmandu",
);
const dates = fc.date({
  min: new Date("0001-01-02"),
  max: new Date("9999-12-30"),
  noInvalidDate: true,
});

it("shows every day as that day, in any zone, from a Date or from text", () => {
  fc.assert(
    fc.property(dates, zones, (date, zone) => {
      const day = date.toJSON().slice(0, 10);
      expect(showDate(day, "date", zone)).toBe(day);
      expect(showDate(readDate(day, zone), "date", zone)).toBe(day);
    }),
    { seed: 5 },
  );
});

it("shows a moment as text that reads back as that moment", () => {
  fc.assert(
    fc.property(dates, zones, (date, zone) => {
      const text = showDate(date, "datetime-local", zone);
      expect(showDate(date.toJSON(), "datetime-local", zone)).toBe(text);
      expect(showDate(readDate(text, zone), "datetime-local", zone)).toBe(text);
    }),
    { seed: 5 },
  );
});

it.each([null, undefined, "", "03/04/2026", "2026-02-30", new Date(NaN)])(
  "shows %o as blank",
  (value) => {
    for (const type of ["date", "time", "datetime-local"] as const)
      expect(showDate(value, type)).toBe("");
  },
);

import fc from "fast-check";
import { expect, test } from "vitest";
import { notationOf, type NumberFormatOptions } from "../../src/core/inputs/number/notation";
import { stepFrom } from "../../src/core/inputs/number/step";

const locales = "en-US de-DE de-CH fr-FR es-ES sv-SE hi-IN ar-EG fa-IR he-IL bn-BD ja-JP".split(
  " ",
);
const formats: NumberFormatOptions[] = [
  {},
  { style: "percent" },
  { style: "currency", currency: "EUR" },
  { style: "currency", currency: "JPY", currencySign: "accounting" },
  { style: "unit", unit: "kilogram" },
  { minimumFractionDigits: 2, useGrouping: false },
];

test("every number is read back exactly as it was written", () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
    fc.integer().map((cents) => cents / 100),
  );
  const notations = fc.tuple(fc.constantFrom(...locales), fc.constantFrom(...formats));
  fc.assert(
    fc.property(notations, numbers, fc.boolean(), ([locale, format], number, isGrouped) => {
      const { read, write } = notationOf(locale, format);
      expect(read(write(number, isGrouped))).toBe(number + 0);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a format that Intl does not know is the programmer's mistake", () => {
  expect(() => notationOf("en-US", { style: "currency" })).toThrow(/locale and formatOptions/);
});

test("steps agree with whole-number arithmetic on cents", () => {
  const cents = fc.integer({ min: -5000, max: 5000 });
  const count = fc.constantFrom(1, -1, 10, -10);
  fc.assert(
    fc.property(
      cents,
      cents,
      cents,
      fc.integer({ min: 1, max: 300 }),
      count,
      (a, b, c, step, n) => {
        const [min, value, max] = [a, b, c].sort((x, y) => x - y) as [number, number, number];
        const grid: number[] = [];
        for (let point = min; point <= max; point += step) grid.push(point);
        const ahead =
          n > 0 ? grid.filter((p) => p > value) : grid.filter((p) => p < value).reverse();
        const expected = ahead.slice(0, Math.abs(n)).at(-1) ?? value;
        const range = { min: min / 100, max: max / 100, step: step / 100, base: min / 100 };
        expect(stepFrom(value / 100, n, range)).toBe(expected / 100);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  [7.25, 1, {}, 8.25],
  [undefined, 1, {}, 1],
  [undefined, -1, { min: 18 }, 18],
  [0.5, -1, { min: 0 }, 0],
  [0.5, -1, { min: 0, minExclusive: true }, 0.5],
  [200, -1, { max: 10 }, 10],
  [200, 1, { max: 10 }, 200],
])("from %s, %s step within %j gives %s", (value, count, range, expected) => {
  expect(stepFrom(value, count, { step: 1, ...range })).toBe(expected);
});

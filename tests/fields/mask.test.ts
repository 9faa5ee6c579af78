import { maskitoTransform } from "@maskito/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { maskitoOptionsOf } from "../../src/core/inputs/masked/maskito-options";
import { applyMask } from "../../src/wire/mask";

const PHONE = "+1 (000) 000-0000";

test.each([
  ["000-000", "123456", "123-456"],
  ["000-000", " 123 456 ", "123-456"],
  ["000-000", "１２３４５６", "123-456"],
  ["000-000", "1234", "123-4"],
  ["000-000", "123-", "123"],
  [PHONE, "415.555.0100", "+1 (415) 555-0100"],
  [PHONE, "+14155550100", "+1 (415) 555-0100"],
  ["A0A 0A0", "k1a0b1", "K1A 0B1"],
  ["aa-**-##", "aBc1d2", "aB-c1-D2"],
  ["\\A\\0-00", "12", "A0-12"],
  ["00%", "15", "15%"],
])("%s writes %j as %j", (mask, text, written) => {
  expect(applyMask(text, mask)).toBe(written);
});

test.each(["", "-", "1234567", "12x456", "12é456"])("%j does not fit, and stays", (text) => {
  expect(applyMask(text, "000-000")).toBe(text);
});

test("text that a mask has written is not changed again", () => {
  const masks = fc.string({ unit: fc.constantFrom(..."00aA*#-1 (X"), maxLength: 8 });
  const texts = fc.string({ unit: fc.constantFrom(..."0112aXx- "), maxLength: 8 });
  fc.assert(
    fc.property(masks, texts, (mask, text) => {
      const written = applyMask(text, mask);
      expect(applyMask(written, mask)).toBe(written);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test("a whole value is written as Maskito writes it in the browser", () => {
  const text = (unit: string, length: number) =>
    fc.string({ unit: fc.constantFrom(...unit), minLength: length, maxLength: length });
  const cases = fc.oneof(
    fc.tuple(fc.constant("000-000"), text("0123", 6)),
    fc.tuple(fc.constant(PHONE), text("2345", 10)),
    fc.tuple(fc.constant("AA ## **"), text("abXY", 6)),
  );
  fc.assert(
    fc.property(cases, ([mask, typed]) => {
      expect(applyMask(typed, mask)).toBe(maskitoTransform(typed, maskitoOptionsOf(mask)));
    }),
    { seed: 3 },
  );
});

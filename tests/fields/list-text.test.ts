import fc from "fast-check";
import { expect, test } from "vitest";
import { endsItem, readListText, writeListText } from "../../src/wire/list-text";

test("any list is read back as it was written", () => {
  const item = fc.string({ unit: fc.constantFrom(...'a ",;\t\n、é😀'), minLength: 1 });
  fc.assert(
    fc.property(fc.uniqueArray(item), (items) => {
      expect([...readListText(writeListText(items))]).toEqual(items);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  [" a ,, b;c\r\nd\te ", ["a", "b", "c", "d", "e"]],
  ["東京、大阪，京都", ["東京", "大阪", "京都"]],
  ['new york, "Smith, Jo", a, a', ["new york", "Smith, Jo", "a"]],
  ['12" vinyl, "open', ['12" vinyl', '"open']],
])("%j is %j", (text, items) => {
  expect([...readListText(text)]).toEqual(items);
});

test("a separator ends an item, except inside quotes", () => {
  expect(["a,", "a", '"a,', '"a, b",'].map(endsItem)).toEqual([true, false, false, true]);
});

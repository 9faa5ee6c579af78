import fc from "fast-check";
import { expect, test } from "vitest";
import { search } from "../../src/core/inputs/combobox/search-options";

const found = (query: string, ...labels: string[]) =>
  search(
    labels.map((label) => ({ value: label, typed: label, label })),
    query,
  ).map(({ label }) => label);

test.each([
  ["istanbul", "İstanbul"],
  ["giessen", "Gießen"],
  ["TROMSO", "Tromsø"],
  ["cote d'ivoire", "Côte d’Ivoire"],
  ["da nang", "Đà Nẵng"],
  ["ΟΔΟΣ", "οδόστρωμα"],
  ["york new", "New York"],
  ["ｐａｒｉｓ", "Paris"],
  ["c++ (", "C++ (advanced)"],
])("%s finds %s", (query, label) => {
  expect(found(query, label, "other")).toEqual([label]);
});

test("the same text comes first, then what begins with it", () => {
  expect(found("guinea", "New Guinea", "Guinea-Bissau", "Guinea")).toEqual([
    "Guinea",
    "Guinea-Bissau",
    "New Guinea",
  ]);
});

test("any label is found by any run of its characters", () => {
  const characters = fc.array(fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }));
  fc.assert(
    fc.property(characters, fc.nat(5), fc.nat(10), (all, from, to) => {
      expect(found(all.slice(from, to).join(""), all.join(""))).toHaveLength(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});

import { expect, test } from "vitest";
import { humanize, humanizeOptions, singularOf } from "../../src/core/auto/words";

test.each([
  ["firstName", "First name"],
  ["first_name", "First name"],
  ["FIRST_NAME", "First name"],
  ["first-name", "First name"],
  ["ownerId", "Owner ID"],
  ["imageURLs", "Image URLs"],
  ["api_key", "API key"],
  ["apiary", "Apiary"],
  ["HTMLBody", "HTML body"],
  ["line2", "Line 2"],
  ["größeÄnderung", "Größe änderung"],
  ["名前", "名前"],
  ["_", "_"],
])("%s is labelled %s", (key, label) => expect(humanize(key)).toBe(label));

test("options that are codes, or would read alike, stay as they are", () => {
  expect(humanizeOptions(["LOW", "VERY_HIGH"])).toEqual(["Low", "Very high"]);
  for (const codes of [
    ["USD", "GB"],
    ["en-GB", "de"],
    ["-1", "1.5"],
    ["a_b", "aB"],
  ]) {
    expect(humanizeOptions(codes)).toEqual(codes);
  }
});

test("a row is named after its list", () => {
  const lists = ["Tags", "Addresses", "Categories", "Children", "News", "Statuses", "Staff"];
  expect(lists.map(singularOf).join()).toBe("Tag,Address,Category,Child,News,Status,Staff");
});

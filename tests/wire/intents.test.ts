import { expect, test } from "vitest";
import { applyIntent, parseIntent, serializeIntent } from "../../src/wire/intents";

const values = Object.freeze({ lists: Object.freeze([{ rows: Object.freeze(["a", "b", "c"]) }]) });

test.each([
  [{ type: "insert", value: "x" }, "abcx"],
  [{ type: "insert", index: 1, value: "x" }, "axbc"],
  [{ type: "remove", index: 1 }, "ac"],
  [{ type: "remove", index: 7 }, "abc"],
  [{ type: "move", from: 0, to: 2 }, "bca"],
  [{ type: "move", from: 7, to: 0 }, "abc"],
  [{ type: "replace", index: 2, value: "x" }, "abx"],
  [{ type: "replace", index: 7, value: "x" }, "abc"],
  [{ type: "validate" }, "abc"],
])("%j survives the wire and gives %s, without changing its input", (edit, rows) => {
  const intent = { name: "lists[0].rows", ...edit };
  expect(parseIntent(serializeIntent(intent))).toEqual(intent);
  expect(applyIntent(values, intent)).toEqual({ lists: [{ rows: [...rows] }] });
});

test("reset gives the defaults", () => {
  expect(applyIntent(values, { type: "reset" }, { lists: [] })).toEqual({ lists: [] });
});

test("other text is the app's own intent", () => {
  expect(["remove", '{"type":"reset"}'].map(parseIntent)).toEqual(["remove", '{"type":"reset"}']);
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readSource } from "../../src/prisma/generator/source";
import { renderColumn } from "./support/render";

describe("native types", () => {
  test.each([
    ["postgresql", "String", ["VarChar", ["3"]], "abc", "abcd"],
    ["sqlserver", "String", ["NVarChar", ["Max"]], "a".repeat(9000), 1],
    ["postgresql", "String", ["Uuid", []], "00000000-0000-0000-0000-000000000001", "1"],
    ["mysql", "String", null, "é".repeat(191), "é".repeat(192)],
    ["mysql", "String", ["TinyText", []], "é".repeat(127), "é".repeat(128)],
    ["sqlserver", "String", null, "a".repeat(1000), "a".repeat(1001)],
    ["postgresql", "Int", null, 2 ** 31 - 1, 2 ** 31],
    ["mysql", "Int", ["TinyInt", []], -128, 128],
    ["sqlserver", "Int", ["TinyInt", []], 255, -1],
    ["mysql", "Int", ["UnsignedInt", []], 2 ** 32 - 1, -1],
    ["postgresql", "BigInt", null, 2n ** 63n - 1n, 2n ** 63n],
    ["mysql", "BigInt", ["UnsignedBigInt", []], 2n ** 63n, -1n],
  ])("%s %s %j holds what the column holds", (provider, type, nativeType, good, bad) => {
    const { messages } = renderColumn({ type, nativeType }, provider);
    expect(messages(good)).toEqual([]);
    expect(messages(bad)).toHaveLength(1);
  });

  test("a composite type is left out with a warning", () => {
    const { create, warnings } = renderColumn({ kind: "object", type: "Address" }, "mongodb");
    expect(create.shape).toEqual({});
    expect(warnings).toEqual(["Row.value is left out: a form cannot hold the type Address."]);
  });
});

describe("Json", () => {
  const { messages } = renderColumn({ type: "Json" });

  test.each([
    ["{", 1, 2],
    [`{\n  "a": 1,\n}`, 3, 1],
    [`{\n  "a": 1\n  "b": 2\n}`, 3, 3],
    [`{ 'a': 1 }`, 1, 3],
    [`{ "a" 1 }`, 1, 7],
    [`[1, [2, {}], 3}`, 1, 15],
    [`["a\nb"]`, 1, 2],
    ["[] []", 1, 4],
    ["yes", 1, 1],
  ])("%j goes wrong at line %i, column %i", (text, line, column) => {
    expect(messages(text)).toEqual([`Enter valid JSON. Check line ${line}, column ${column}`]);
  });

  test("no part of valid JSON is blamed for what follows it", () => {
    const check = (value) => {
      const text = JSON.stringify(value, null, 1);
      const line = text.split("\n").length + 1;
      expect(messages(`${text}\n,`)).toEqual([`Enter valid JSON. Check line ${line}, column 1`]);
    };
    fc.assert(fc.property(fc.jsonValue({ stringUnit: "binary" }), check), { seed: 1 });
  });
});

describe("Decimal", () => {
  const money = renderColumn({ type: "Decimal", nativeType: ["Decimal", ["5", "2"]] });

  test.each([
    ["999.99", "999.99"],
    [" -0.10 ", "-0.10"],
    ["+.5", ".5"],
    ["0007.500", "0007.500"],
    ["１２．５", "12.5"],
    ["−3", "-3"],
    ["١٢٫٥", "12.5"],
    ["۱۹", "19"],
  ])("reads %j", (typed, value) => expect(money.parse(typed)).toBe(value));

  test.each([
    ["7,25", "Use a point for decimals and no commas, like 1234.5"],
    ["1000", "Enter a number with at most 3 digits before the point"],
    ["1.001", "Use at most 2 decimal places"],
    ...["1e3", "0x10", "NaN", "-", ".", "+-1", "1 2", "10²"].map((text) => [
      text,
      "Enter a number",
    ]),
  ])("refuses %j", (typed, message) => expect(money.messages(typed)).toEqual([message]));

  test("bounds are exact", () => {
    const decimal = (units) => {
      const digits = String(units < 0n ? -units : units).padStart(21, "0");
      const text = `${digits.slice(0, -20)}.${digits.slice(-20)}`.replace(/\.?0+$/, "");
      return `${units < 0n ? "-" : ""}${text}`;
    };
    const units = fc.bigInt(-(10n ** 25n), 10n ** 25n);
    const check = (limit, step) => {
      const documentation = `@form.min("${decimal(limit)}")`;
      const { messages } = renderColumn({ type: "Decimal", documentation });
      expect(messages(decimal(limit + step))).toHaveLength(step < 0n ? 1 : 0);
    };
    fc.assert(fc.property(units, fc.oneof(units, fc.bigInt(-1n, 1n)), check), { seed: 1 });
  });
});

test("the schema's text is read past comments, strings and Windows line ends", () => {
  const schema = [
    `// model Ghost {`,
    `model A { // }`,
    `  url  String  @default("http://x/*}") // @default(9)`,
    `  /* gone Unsupported("x") */`,
    `  sum  Decimal @map("@default(7)") @default("-1.50", map: "df_2")`,
    `  b    B       @relation("map: \\"no\\")", fields: [id], references: [id], map: "yes")`,
    `}`,
    `view V {`,
    `}`,
  ].join("\r\n");
  const models = readSource(schema);
  const { fields } = models.get("A");
  expect([...models].map(([name, { isView }]) => [name, isView])).toEqual([
    ["A", false],
    ["V", true],
  ]);
  expect([...fields.keys()]).toEqual(["url", "sum", "b"]);
  expect(fields.get("sum").defaultDigits).toEqual(["-1.50"]);
  expect(fields.get("b").foreignKeyName).toBe("yes");
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { localizedNumberReader } from "../../src/schema/localized-number";
import { encodeNumberFormat } from "../../src/schema/number-format";
import { outcome, post } from "../server/post";

const EURO = "de-DE;style=currency;currency=EUR";

test.each([
  ["de-DE", { "7,25": 7.25, "1.234,5": 1234.5, "1 234,5": 1234.5, ",5": 0.5, "7,": 7, "−3": -3 }],
  ["de-DE", { "7.25": undefined, "0.725": undefined, "1,2,3": undefined, "1.234.5": undefined }],
  [
    "en-GB",
    {
      "7,25": undefined,
      "7,250": 7250,
      "1,234,567.8": 1234567.8,
      "1234,567": undefined,
      "７.５": 7.5,
    },
  ],
  [
    "en-GB",
    {
      "0x10": undefined,
      "1e3": undefined,
      "-": undefined,
      "--1": undefined,
      "7 25": undefined,
      "5%": undefined,
    },
  ],
  [
    "de-DE",
    { "25,-": 25, "25,–": 25, "25,--": 25, "1.234,—": 1234, "-25,-": -25, "25,50-": -25.5 },
  ],
  [EURO, { "25,- €": 25, "€ 25,-": 25 }],
  ["de-CH;style=currency;currency=CHF", { "CHF 25.–": 25 }],
  ["sv-SE", { "25:-": 25 }],
  ["en-IN;style=currency;currency=INR", { "₹1,500/-": 1500, "500/=": 500 }],
  [
    "ja-JP;style=currency;currency=JPY",
    { "￥1,000-": 1000, "¥1,000.―": 1000, "１０００ー": 1000, "-¥1,000": -1000 },
  ],
  ["en-IN", { "12,34,567": 1234567, "1,234,567": 1234567, "7,25": undefined }],
  ["fr-FR", { "1 234,5": 1234.5, "1\u00a0234": 1234, "7.25": 7.25 }],
  ["de-CH", { "1'234.5": 1234.5, "1’234.5": 1234.5, "7,25": undefined }],
  ["ar-EG", { "١٬٢٣٤٫٥": 1234.5, "7.25": 7.25 }],
  [
    EURO,
    {
      "7,25 €": 7.25,
      "€7,25": 7.25,
      "7,25": 7.25,
      "7 eur": 7,
      $7: undefined,
      "7€25": undefined,
      "7€250": undefined,
    },
  ],
  ["en-US;style=percent", { "45%": 0.45, "45": 0.45, "45.55 %": 0.4555, "1.1": 0.011 }],
  ["en-US;style=currency;currency=USD;currencySign=accounting", { "($5.00)": -5, "-$5": -5 }],
])("under %s, reads %j", (declaration, cases) => {
  const read = localizedNumberReader(declaration);
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text)]))).toEqual(cases);
});

test("reads back whatever Intl shows", () => {
  const locales =
    "en-US en-IN de-DE de-AT de-CH fr-FR fr-CH es-ES pt-BR pt-PT nl-NL sv-SE da-DK pl-PL ru-RU tr-TR he-IL ar-EG ar-AE fa-IR hi-IN bn-BD my-MM ja-JP ko-KR zh-CN-u-nu-hanidec";
  const styles = [
    {},
    { style: "percent" },
    { useGrouping: false, signDisplay: "always" },
    ...["EUR", "USD", "DKK", "CHF", "EGP"].map((currency) => ({ style: "currency", currency })),
    { style: "currency", currency: "USD", currencySign: "accounting" },
    { style: "currency", currency: "EUR", currencyDisplay: "name" },
    { style: "unit", unit: "kilogram" },
    { style: "unit", unit: "liter", unitDisplay: "long" },
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...locales.split(" ")),
      fc.constantFrom(...styles),
      fc.integer(),
      (locale, style, cents) => {
        const shown = new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 2 }).format(
          cents / 100,
        );
        expect(localizedNumberReader(encodeNumberFormat(locale, style))(shown), shown).toBe(
          cents / 100,
        );
      },
    ),
    { seed: 3, numRuns: Number(process.env.FORMSTEAD_RUNS ?? 1500) },
  );
});

test.each([
  "",
  "xx",
  "en_US",
  "__proto__",
  "en;style=currency",
  "en;unit=x;style=unit",
  "a".repeat(1e5),
])("a declaration that Intl does not know has no reader (%#)", (declaration) =>
  expect(localizedNumberReader(declaration)).toBeUndefined(),
);

test("old readers are dropped", () => {
  const first = localizedNumberReader("en-x-first");
  expect(localizedNumberReader("en-x-first")).toBe(first);
  for (let index = 0; index < 300; index++) localizedNumberReader(`!${index}`);
  expect(localizedNumberReader("en-x-first")).not.toBe(first);
});

test("a field's declaration applies to that field alone", async () => {
  const schema = z.object({ a: z.number(), b: z.number().optional() });
  expect(await outcome(schema, "a=7,25&b=1.234&__locale.a=de-DE")).toEqual({ a: 7.25, b: 1.234 });
  expect(await outcome(schema, "a=7.25&__locale.a=nonsense!")).toEqual({ a: 7.25 });
  expect(await outcome(schema, "a=7,25&__locale.a=en-GB")).toEqual({
    errors: { a: ["Check the decimal and thousands separators"] },
  });
});

test("a list of numbers may declare once for all its rows", async () => {
  expect(await outcome(z.object({ a: z.array(z.number()) }), "a=1,5&a=2,5&__locale.a=de")).toEqual({
    a: [1.5, 2.5],
  });
});

test("hundreds of different declarations are refused", async () => {
  const entries = Array.from({ length: 201 }, (_, index) => [
    `__locale.a.${index}`,
    `en-x-${index}`,
  ]);
  expect((await post(z.object({ a: z.array(z.number()) }), entries)).reason).toBe("malformed");
});

import { readFileSync } from "node:fs";
import { defaultMessages, defaultStrings } from "formstead";
import { describe, expect, test } from "vitest";
import { DEFAULT_MESSAGES } from "../../src/prisma/messages";
import { fillMessage } from "../../src/schema/messages";
import { bundle } from "../support/bundle";
import { locales, tags } from "./all";

/** Arguments for a string that is a function, by the names of the English one's parameters. */
function samplesFor(english) {
  const names = /\((.*?)\)/.exec(`${english}`)[1].split(", ");
  return names.map((name, index) => {
    if (/^(count|position|max)$/.test(name)) return 47 + index;
    const text = `X$&${index}`;
    return name === "labels" ? [text, "Y9"] : text;
  });
}

const mapValues = (table, read) =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, read(value, key)]));

test("the twelve languages are there", () => {
  expect(tags).toEqual("ar de es fr it ja ko nl pl pt tr zh".split(" "));
});

describe.each(tags)("%s", (tag) => {
  const { locale, strings, messages, constraintMessages } = locales[tag];

  test("has every string, and each keeps all that is put into it", () => {
    const lost = (value, key) => {
      if (typeof value === "string") return value ? "text" : "blank";
      const samples = samplesFor(defaultStrings[key]);
      return samples.flat().filter((sample) => !value(...samples).includes(sample));
    };
    expect(mapValues(strings, lost)).toEqual(mapValues(defaultStrings, lost));
  });

  test("has every message, and each keeps its figure", () => {
    const hasFigure = (message) => fillMessage(message, 947).includes("947");
    expect(mapValues(messages, hasFigure)).toEqual(mapValues(defaultMessages, hasFigure));
    expect(Object.keys(constraintMessages)).toEqual(Object.keys(DEFAULT_MESSAGES));
  });

  test("leaves no sentence in English, and no placeholder unfilled", () => {
    const textsOf = (stringTable, messageTable, constraintTable) => [
      ...Object.entries(stringTable).map(([key, value]) =>
        typeof value === "string" ? value : value(...samplesFor(defaultStrings[key])),
      ),
      ...Object.values(messageTable).map((message) => fillMessage(message, 3)),
      ...Object.values(constraintTable),
    ];
    const english = textsOf(defaultStrings, defaultMessages, DEFAULT_MESSAGES);
    const sentences = english.filter((text) => /[a-z]{2} [a-z]{2}/.test(text));
    const isUnfinished = (text) => sentences.includes(text) || /[#{}]|undefined|NaN/.test(text);
    expect(textsOf(strings, messages, constraintMessages).filter(isUnfinished)).toEqual([]);
  });

  test("names contain their visible text, so that they can be spoken to the computer", () => {
    expect(strings.listAdd("Guest", "Table 2")).toContain(strings.listAdd("Guest"));
    expect(strings.listButton("Drop it", "Guest 2")).toContain("Drop it");
    expect(strings.reviewChangeLabel("Email")).toContain(strings.reviewChange);
  });

  test("tells a row's buttons apart", () => {
    const names = [strings.listRemove, strings.listMoveUp, strings.listMoveDown];
    expect(new Set(names.map((name) => name("Guest 2"))).size).toBe(3);
  });

  test("names its own language, and says that a model wrote it", () => {
    expect(new Intl.Locale(locale).language).toBe(tag);
    expect(readFileSync(`src/locales/${tag}.ts`, "utf8")).toMatch(/^\/\/ .*Model-written/);
  });
});

test("a server can load them all without React or Zod, at a few kB each", async () => {
  const code = tags.map((tag) => `export * as ${tag} from "formstead/locales/${tag}";`).join("\n");
  const { packages, gzip } = await bundle(code);
  expect(packages).toEqual([]);
  expect(gzip / tags.length).toBeGreaterThan(1500);
  expect(gzip / tags.length).toBeLessThan(4000);
});

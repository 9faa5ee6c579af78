import { expect, test } from "vitest";
import { fillMessage } from "../../src/schema/messages";
import { locales } from "./all";

test.each([
  ["pl", 1, "Wpisz co najmniej 1 znak"],
  ["pl", 2, "Wpisz co najmniej 2 znaki"],
  ["pl", 5, "Wpisz co najmniej 5 znaków"],
  ["pl", 12, "Wpisz co najmniej 12 znaków"],
  ["pl", 21, "Wpisz co najmniej 21 znaków"],
  ["pl", 22, "Wpisz co najmniej 22 znaki"],
  ["pl", 112, "Wpisz co najmniej 112 znaków"],
  ["ar", 1, "يُرجى إدخال حرف واحد على الأقل"],
  ["ar", 2, "يُرجى إدخال حرفين على الأقل"],
  ["ar", 3, "يُرجى إدخال 3 أحرف على الأقل"],
  ["ar", 11, "يُرجى إدخال 11 حرفًا على الأقل"],
  ["ar", 100, "يُرجى إدخال 100 حرف على الأقل"],
  ["ar", 103, "يُرجى إدخال 103 أحرف على الأقل"],
  ["es", 1, "Introduce al menos 1 carácter"],
  ["es", 1_000_000, "Introduce al menos 1000000 caracteres"],
  ["nl", 1, "Vul minimaal 1 teken in"],
  ["tr", 5, "En az 5 karakter girin"],
])("%s asks for at least %i characters", (tag, limit, text) => {
  expect(fillMessage(locales[tag].messages.minLength, limit)).toBe(text);
});

test.each([
  ["de", ["0 Optionen", "1 Option", "2 Optionen", "5 Optionen"]],
  ["fr", ["0 option", "1 option", "2 options", "5 options"]],
  ["it", ["0 opzioni", "1 opzione", "2 opzioni", "5 opzioni"]],
  ["pt", ["0 opções", "1 opção", "2 opções", "5 opções"]],
  ["pl", ["0 opcji", "1 opcja", "2 opcje", "5 opcji"]],
  ["ar", ["لا توجد خيارات", "خيار واحد", "خياران", "5 خيارات"]],
])("%s counts none, one, two and five options", (tag, texts) => {
  expect([0, 1, 2, 5].map((count) => locales[tag].strings.optionsFound(count))).toEqual(texts);
});

test("the verb agrees with the count too", () => {
  expect([1, 3, 7].map((count) => locales.pl.strings.charactersLeft(count))).toEqual([
    "Pozostał 1 znak",
    "Pozostały 3 znaki",
    "Pozostało 7 znaków",
  ]);
  expect([1, 2].map((count) => locales.es.strings.charactersOver(count))).toEqual([
    "Sobra 1 carácter",
    "Sobran 2 caracteres",
  ]);
});

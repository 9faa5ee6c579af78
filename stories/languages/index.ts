import type { Messages, Strings } from "formstead";
import * as ar from "formstead/locales/ar";
import * as de from "formstead/locales/de";
import * as es from "formstead/locales/es";
import * as fr from "formstead/locales/fr";
import * as it from "formstead/locales/it";
import * as ja from "formstead/locales/ja";
import * as ko from "formstead/locales/ko";
import * as nl from "formstead/locales/nl";
import * as pl from "formstead/locales/pl";
import * as pt from "formstead/locales/pt";
import * as tr from "formstead/locales/tr";
import * as zh from "formstead/locales/zh";

export interface Language {
  title: string;
  locale: string;
  dir: "ltr" | "rtl";
  strings?: Strings;
  messages?: Messages;
}

export const languages = {
  en: { title: "English", locale: "en-US", dir: "ltr" },
  ar: { title: "Arabic (model-written)", dir: "rtl", ...ar },
  zh: { title: "Chinese (model-written)", dir: "ltr", ...zh },
  nl: { title: "Dutch (model-written)", dir: "ltr", ...nl },
  fr: { title: "French (model-written)", dir: "ltr", ...fr },
  de: { title: "German (model-written)", dir: "ltr", ...de },
  it: { title: "Italian (model-written)", dir: "ltr", ...it },
  ja: { title: "Japanese (model-written)", dir: "ltr", ...ja },
  ko: { title: "Korean (model-written)", dir: "ltr", ...ko },
  pl: { title: "Polish (model-written)", dir: "ltr", ...pl },
  pt: { title: "Portuguese (model-written)", dir: "ltr", ...pt },
  es: { title: "Spanish (model-written)", dir: "ltr", ...es },
  tr: { title: "Turkish (model-written)", dir: "ltr", ...tr },
} satisfies Record<string, Language>;

/** The toolbar's language. A link may name one that there is not. */
export function languageOf(code: string | undefined): Language {
  return Object.entries(languages).find(([key]) => key === code)?.[1] ?? languages.en;
}

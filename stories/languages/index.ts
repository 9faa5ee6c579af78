import type { Messages, Strings } from "formstead";
import * as ar from "./ar";
import * as de from "./de";

export interface Language {
  title: string;
  locale: string;
  dir: "ltr" | "rtl";
  strings?: Strings;
  messages?: Messages;
}

export const languages = {
  en: { title: "English", locale: "en-US", dir: "ltr" },
  de: { title: "German (model-written)", locale: "de-DE", dir: "ltr", ...de },
  ar: { title: "Arabic (model-written)", locale: "ar", dir: "rtl", ...ar },
} satisfies Record<string, Language>;

/** The toolbar's language. A link may name one that there is not. */
export function languageOf(code: string | undefined): Language {
  return Object.entries(languages).find(([key]) => key === code)?.[1] ?? languages.en;
}

import { createContext, type Context } from "react";

/** The toolbar's language and direction, as attributes for a form that stands in English text. */
export const StoryLanguage: Context<{ lang?: string; dir?: string }> = createContext({});

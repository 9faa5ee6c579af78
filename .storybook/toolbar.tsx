import type { Decorator, Preview } from "@storybook/react-vite";
import { FormsteadProvider } from "formstead";
import { useLayoutEffect, type ReactElement, type ReactNode } from "react";
import { languageOf, languages } from "../stories/languages/index";
import { themes, tokensOf } from "../stories/themes";

export const toolbar: Preview["globalTypes"] = {
  palette: {
    description: "Tokens",
    toolbar: {
      icon: "contrast",
      dynamicTitle: true,
      items: Object.entries(themes).map(([value, { title }]) => ({ value, title })),
    },
  },
  language: {
    description: "Language",
    toolbar: {
      icon: "globe",
      dynamicTitle: true,
      items: Object.entries(languages).map(([value, { title }]) => ({ value, title })),
    },
  },
  direction: {
    description: "Direction",
    toolbar: {
      icon: "transfer",
      dynamicTitle: true,
      items: [
        { value: "auto", title: "Direction of the language" },
        { value: "ltr", title: "Left to right" },
        { value: "rtl", title: "Right to left" },
      ],
    },
  },
};

function Settings({
  globals,
  children,
}: {
  globals: Record<string, string>;
  children: ReactNode;
}): ReactElement {
  const { palette, theme, direction } = globals;
  const { locale, dir, strings, messages } = languageOf(globals.language);
  // On the root, because the page's own background is a token too.
  useLayoutEffect(() => {
    for (const [name, value] of Object.entries(tokensOf(palette, theme === "dark"))) {
      document.documentElement.style.setProperty(name, value);
    }
  }, [palette, theme]);

  return (
    <div lang={locale} dir={direction === "auto" ? dir : direction}>
      {/* An error keeps the words it was made with, so a new language starts the form again. */}
      <FormsteadProvider key={locale} locale={locale} strings={strings} messages={messages}>
        {children}
      </FormsteadProvider>
    </div>
  );
}

/** Applies the toolbar's tokens, language and direction to a story. */
export const withToolbar: Decorator = (Story, { globals }) => (
  <Settings globals={globals}>
    <Story />
  </Settings>
);

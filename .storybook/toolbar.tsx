import type { Decorator, Preview } from "@storybook/react-vite";
import { FormsteadProvider } from "formstead";
import { useLayoutEffect, useMemo, type ReactElement, type ReactNode } from "react";
import { loadTheme } from "../stories/guide/theme-editor/stored-theme";
import { cssOf } from "../stories/guide/theme-editor/theme";
import { languageOf, languages } from "../stories/languages/index";
import { StoryLanguage } from "../stories/support/story-language";
import { themes, tokensOf } from "../stories/themes";

export const toolbar: Preview["globalTypes"] = {
  palette: {
    description: "Tokens",
    toolbar: {
      icon: "contrast",
      dynamicTitle: true,
      items: [
        ...Object.entries(themes).map(([value, { title }]) => ({ value, title })),
        { value: "yours", title: "Yours, from the theme editor" },
      ],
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
  const attributes = useMemo(
    () => ({ lang: locale, dir: direction === "auto" ? dir : direction }),
    [locale, dir, direction],
  );
  // On the root, because the page's own background is a token too.
  useLayoutEffect(() => {
    const tokens = Object.entries(tokensOf(palette, theme === "dark"));
    const rule = `:root { ${tokens.map(([name, value]) => `${name}: ${value};`).join(" ")} }`;
    const sheet = document.createElement("style");
    sheet.textContent = palette === "yours" ? cssOf(loadTheme()) : rule;
    document.head.append(sheet);
    return () => sheet.remove();
  }, [palette, theme]);

  return (
    <div {...attributes}>
      {/* An error keeps the words it was made with, so a new language starts the form again. */}
      <FormsteadProvider key={locale} locale={locale} strings={strings} messages={messages}>
        <StoryLanguage value={attributes}>{children}</StoryLanguage>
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

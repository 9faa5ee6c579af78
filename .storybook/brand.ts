import { create, type ThemeVars } from "storybook/theming";

const shared = {
  brandTitle: "Formstead",
  brandUrl: "./",
  brandTarget: "_self",
  fontBase: "ui-sans-serif, system-ui, sans-serif",
  appBorderRadius: 6,
};

/** The look of the Storybook around the stories. */
export const brand: Record<"light" | "dark", ThemeVars> = {
  light: create({ ...shared, base: "light", colorSecondary: "#1d5fd1", appBg: "#fafafa" }),
  dark: create({ ...shared, base: "dark" }),
};

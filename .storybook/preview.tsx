import { withThemeByClassName } from "@storybook/addon-themes";
import type { Preview } from "@storybook/react-vite";
import { lazy } from "react";
import { withShownValues } from "../stories/support/show";
import { controlsFirst, docOf, extractArgTypes } from "./docs/arg-types";
import "./preview.css";
import { toolbar, withToolbar } from "./toolbar";

const preview: Preview = {
  tags: ["autodocs"],
  globalTypes: toolbar,
  initialGlobals: { palette: "neutral", language: "en", direction: "auto" },
  argTypesEnhancers: [controlsFirst],
  decorators: [
    withShownValues,
    withToolbar,
    withThemeByClassName({ themes: { light: "", dark: "dark" }, defaultTheme: "light" }),
  ],
  parameters: {
    a11y: { test: "error" },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      // Lazily, so that a story on its own does not load them.
      container: lazy(() => import("./docs/container")),
      page: lazy(() => import("./docs/component-page")),
      extractArgTypes,
      extractComponentDescription: (component: unknown) => docOf(component)?.description,
      source: { type: "code" },
      toc: { headingSelector: "h2" },
    },
    options: {
      storySort: {
        order: [
          "Guide",
          ["Introduction", "Anatomy", "States of a form", "Tokens"],
          "Fields",
          "Forms",
          ["FormRoot"],
          "Blocks",
          "Chain",
          [
            "Form",
            "FormField",
            "FormItem",
            "FormLabel",
            "FormControl",
            "FormDescription",
            "FormMessage",
          ],
          "Controls",
        ],
      },
    },
  },
};

export default preview;

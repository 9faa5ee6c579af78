import { withThemeByClassName } from "@storybook/addon-themes";
import type { Preview } from "@storybook/react-vite";
import { lazy } from "react";
import { withCentring } from "../stories/support/centre";
import { withShownValues } from "../stories/support/show";
import { blockArgs, blockArgTypes, withBlockControls } from "./controls/block";
import { fieldArgs, fieldArgTypes, withFieldControls } from "./controls/field";
import { controlsFirst, docOf, extractArgTypes } from "./docs/arg-types";
import "./preview.css";
import { toolbar, withToolbar } from "./toolbar";

const preview: Preview = {
  tags: ["autodocs"],
  globalTypes: toolbar,
  initialGlobals: { palette: "neutral", language: "en", direction: "auto" },
  argsEnhancers: [fieldArgs, blockArgs],
  argTypesEnhancers: [fieldArgTypes, blockArgTypes, controlsFirst],
  decorators: [
    withFieldControls,
    withBlockControls,
    withShownValues,
    withCentring,
    withToolbar,
    withThemeByClassName({ themes: { light: "", dark: "dark" }, defaultTheme: "light" }),
  ],
  parameters: {
    a11y: { test: "error" },
    controls: { disableSaveFromUI: true },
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
          ["Introduction", "Theme editor", "Tokens", "Anatomy", "States of a form"],
          "Gallery",
          ["All fields", "All blocks"],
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

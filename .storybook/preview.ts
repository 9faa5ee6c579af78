import { withThemeByClassName } from "@storybook/addon-themes";
import type { Preview } from "@storybook/react-vite";
import "./preview.css";

const preview: Preview = {
  tags: ["autodocs"],
  decorators: [
    withThemeByClassName({ themes: { light: "", dark: "dark" }, defaultTheme: "light" }),
  ],
  parameters: {
    a11y: { test: "error" },
    // The theme sets the background.
    backgrounds: { disable: true },
    controls: { expanded: true },
    options: { storySort: { order: ["Forms", "Chain", "Fields", "Controls", "Blocks"] } },
  },
};

export default preview;

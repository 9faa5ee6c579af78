import { existsSync } from "node:fs";
import type { StorybookConfig } from "@storybook/react-vite";

// `npm start` and `npm run build:storybook` build the registry first. The tests do without it.
const hasRegistry = existsSync(new URL("../r", import.meta.url));

const config: StorybookConfig = {
  stories: ["../stories/**/*.stories.tsx"],
  addons: [
    "@storybook/addon-docs",
    "@storybook/addon-a11y",
    "@storybook/addon-themes",
    "@storybook/addon-vitest",
  ],
  framework: {
    name: "@storybook/react-vite",
    options: { builder: { viteConfigPath: ".storybook/vite.config.ts" } },
  },
  staticDirs: hasRegistry ? [{ from: "../r", to: "/r" }] : [],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
};

export default config;
